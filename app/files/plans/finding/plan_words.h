// A text as words, numbers and marks, each with what it could mean for one instance.
#pragma once

#include "app/files/plans/finding/name_finder.h"
#include "app/files/plans/finding/vocabulary.h"

#include <functional>
#include <span>

namespace poppush::finding {

/// Called often during long work, which it cancels by throwing.
using Heartbeat = std::function<void()>;

struct PlanWord {
    static constexpr char ruler = '\1'; ///< The mark of a run such as ">>>>>>".
    static constexpr char arrow = '\2';

    int begin = 0; ///< In the text.
    int size = 0;
    int column = 0;
    ObjectId object = noObject;
    int number = -1; ///< Also of "peg3", whose sense is then that of "peg".
    Sense sense = Sense::Stranger;
    char mark = 0; ///< Zero for a word or a number. A tab is a mark.
    std::uint8_t spacesBefore = 0;

    [[nodiscard]] bool isOneOf(std::string_view marks) const {
        return mark != 0 && marks.find(mark) != std::string_view::npos;
    }
    [[nodiscard]] bool isPlainNumber() const { return number >= 0 && sense == Sense::Stranger; }
    /// A word that is neither a name, a number nor in the vocabulary.
    [[nodiscard]] bool isStranger() const {
        return mark == 0 && number < 0 && object == noObject && sense == Sense::Stranger;
    }
};

using WordSpan = std::span<const PlanWord>;

/// A blank mark where `index` is outside the line, which spares checks when looking at neighbours.
const PlanWord& wordAt(WordSpan line, std::ptrdiff_t index);

class PlanWords {
public:
    /// `text` is as from decodeText(). It and the instance must outlive the words.
    PlanWords(std::string_view text, const Instance& instance, LetterCase letterCase, Heartbeat heartbeat);

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const NameFinder& names() const { return names_; }
    [[nodiscard]] bool hasPddlNames() const { return hasPddlNames_; }

    [[nodiscard]] int lineCount() const { return static_cast<int>(firstWords_.size()) - 1; }
    /// From 0.
    [[nodiscard]] WordSpan line(int index) const {
        return WordSpan(words_).subspan(firstWords_[index], firstWords_[index + 1] - firstWords_[index]);
    }
    [[nodiscard]] std::string_view textOf(const PlanWord& word) const {
        return text_.substr(word.begin, word.size);
    }
    /// The stack that a single letter would stand for, as pegs are called A, B and C; or -1.
    [[nodiscard]] int letterOf(const PlanWord& word) const;

    /// For each small step of any work on the words.
    void beat() const;

private:
    void addLine(std::string_view line);
    [[nodiscard]] PlanWord wordAtFrontOf(std::string_view text) const;
    void readNumberedNoun(std::string_view text, PlanWord& word) const;

    std::string_view text_;
    const Instance& instance_;
    NameFinder names_;
    Heartbeat heartbeat_;
    mutable unsigned beats_ = 0;
    bool hasPddlNames_ = false;
    std::vector<PlanWord> words_;
    std::vector<int> firstWords_{0};
};

} // namespace poppush::finding
