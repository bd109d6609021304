// Stacks in the typed form that a person may have meant otherwise than they are read: "olive oil, salt" is
// three objects, and "empty" is one. They keep that meaning, and get a notice on how to write the other.
#pragma once

#include <QStringList>

#include <span>
#include <string>

namespace poppush {

/// Whether a stack's names, as written, say in words that there are none: "empty", "none", "no objects".
bool readsLikeEmpty(QStringView names);

class AmbiguityFinder {
public:
    /// `names` are parts of one line, as written: with their quotes.
    void addStack(std::span<const QStringView> names, qint64 line);

    /// At most one of each kind, for the first line that has it.
    [[nodiscard]] QStringList notices() const;

private:
    void findPlaceholder(std::span<const QStringView> names, qint64 line);
    void findSplitName(std::span<const QStringView> names, qint64 line);

    std::string placeholderNotice_;
    std::string splitNameNotice_;
    bool isSplitBesideComma_ = false; ///< That line has commas too, so it makes the best example.
    bool hasCommas_ = false;          ///< Or semicolons or tabs, between any two names.
};

} // namespace poppush
