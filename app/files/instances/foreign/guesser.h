// One attempt at reading other people's text. Every guess goes through here, so none is silent, and each
// gives way to what the user has stated.
#pragma once

#include "app/files/instances/reading.h"

namespace poppush::foreign {

enum class Confidence {
    Fixed,    ///< The form says so. Only the user can say otherwise.
    Likely,   ///< A guess.
    Fallback, ///< A guess. The other answer is taken if only that gives an instance.
    Even,     ///< Likewise, but if both answers give one, the user must choose.
};

class Guesser {
public:
    /// This attempt gives the less likely answer to `flipped`.
    Guesser(KindOverrides overrides, QString fileName, std::optional<Layout> flipped = {})
        : overrides_(std::move(overrides)), fileName_(std::move(fileName)), flipped_(flipped) {}

    [[nodiscard]] const KindOverrides& overrides() const { return overrides_; }
    [[nodiscard]] const QString& fileName() const { return fileName_; }
    [[nodiscard]] InstanceReading& reading() { return reading_; }
    /// The guesses whose other answer is worth an attempt.
    [[nodiscard]] const std::map<Layout, Confidence>& doubts() const { return doubts_; }

    /// A reader calls this once it knows that the text is of its form. Only then do its errors count.
    void claim(const QString& form);
    void note(const std::string& sentence);
    void guess(const std::string& sentence);
    /// The same question gets the same answer again.
    bool choose(Layout layout, bool likely, Confidence confidence);

private:
    KindOverrides overrides_;
    QString fileName_;
    std::optional<Layout> flipped_;
    InstanceReading reading_;
    std::map<Layout, Confidence> doubts_;
};

} // namespace poppush::foreign
