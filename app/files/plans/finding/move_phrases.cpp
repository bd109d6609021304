#include "app/files/plans/finding/move_phrases.h"

#include "app/files/plans/finding/move_clause.h"

#include <algorithm>
#include <utility>

namespace poppush::finding {
namespace {

/// The nearest word in a direction, past marks that are no arrows.
int wordBeside(WordSpan line, int index, int step) {
    constexpr int farthest = 6;
    int at = index + step;
    while (at >= 0 && at < std::ssize(line) && line[at].mark != 0 && line[at].mark != PlanWord::arrow &&
           std::abs(at - index) < farthest) {
        at += step;
    }
    return at;
}

class PhraseFinder {
public:
    PhraseFinder(const PlanWords& words, const std::vector<bool>& isDrawing)
        : words_(words), isDrawing_(isDrawing), hasExits_(words.instance().match == Match::Retrieve) {}

    std::vector<MovePhrase> run() {
        for (lineIndex_ = 0; lineIndex_ < words_.lineCount(); ++lineIndex_) {
            line_ = words_.line(lineIndex_);
            // A comment, but "#1" numbers a move.
            const bool isComment =
                wordAt(line_, 0).isOneOf("#;") && (wordAt(line_, 1).number < 0 || line_[1].spacesBefore > 0);
            if (!isComment && !readHeader() && !readRow()) {
                readClauses();
            }
        }
        return std::move(phrases_);
    }

private:
    /// The line's words, without the marks.
    [[nodiscard]] std::vector<int> cells() const {
        std::vector<int> found;
        for (int index = 0; index < std::ssize(line_); ++index) {
            const bool isFraction = line_[index].number == 0 && wordAt(line_, index - 1).mark == '.'; // "3.0"
            if (line_[index].mark == 0 && !isFraction &&
                (line_[index].sense != Sense::StackNoun || line_[index].number >= 0)) {
                found.push_back(index);
            }
        }
        return found;
    }

    bool readHeader() {
        const auto has = [this](Sense sense) {
            return std::ranges::count(line_, sense, &PlanWord::sense) == 1;
        };
        if (!has(Sense::From) || !has(Sense::To) || std::ranges::any_of(line_, [this](const PlanWord& word) {
                return word.number >= 0 || word.object != noObject || words_.letterOf(word) >= 0 ||
                       (word.sense >= Sense::Table && word.sense <= Sense::Right);
            })) {
            return false;
        }
        header_.clear();
        for (int index = 0; index < std::ssize(line_); ++index) {
            const PlanWord& word = line_[index];
            const bool isNumberColumn = word.mark == '#' && wordAt(line_, index - 1).mark != 0;
            if ((word.mark == 0 && word.sense != Sense::StackNoun) || isNumberColumn) {
                header_.push_back(word.sense);
            }
        }
        return true;
    }

    /// A row with a word for each column of the header.
    bool readRow() {
        const std::vector<int> row = header_.empty() ? std::vector<int>() : cells();
        if (row.empty() || row.size() != header_.size()) {
            return false;
        }
        MovePhrase phrase{.line = lineIndex_ + 1};
        for (std::size_t column = 0; column < row.size(); ++column) {
            Operand operand = operandAt(row[column]);
            if (header_[column] == Sense::From || header_[column] == Sense::To) {
                if (operand.kind == Operand::Kind::Either && operand.number < 0 && operand.letter < 0 &&
                    operand.object == noObject) {
                    return false;
                }
                (header_[column] == Sense::From ? phrase.from : phrase.to) = operand;
            } else if (header_[column] == Sense::ObjectNoun) {
                operand.kind = Operand::Kind::Object;
                phrase.object = operand;
            } else if (column == 0) {
                phrase.ordinal = operand.number;
            }
        }
        if (phrase.from && phrase.to) {
            phrases_.push_back(phrase);
        }
        return phrase.from && phrase.to;
    }

    [[nodiscard]] Operand operandAt(int index) const {
        const PlanWord& word = line_[index];
        Operand operand{Operand::Kind::Either, word.object, word.number, words_.letterOf(word),
                        words_.textOf(word)};
        const int lastStack = words_.instance().stackCount() - 1;
        const Sense sense = word.sense == Sense::Stranger ? noun_ : word.sense;
        const bool isNegative = word.number > 0 && word.spacesBefore == 0 &&
                                wordAt(line_, index - 1).mark == '-' &&
                                (line_[index - 1].spacesBefore > 0 || wordAt(line_, index - 2).mark != 0);
        if (hasExits_ && (sense == Sense::LeaveVerb || (isNegative && word.number == 1))) {
            operand.kind = Operand::Kind::Outside;
        } else if (sense >= Sense::Left && sense <= Sense::Right) {
            operand.kind = Operand::Kind::Stack;
            operand.letter = sense == Sense::Left ? 0 : sense == Sense::Right ? lastStack : lastStack / 2;
        } else if (sense == Sense::Table) {
            operand.kind = Operand::Kind::Table;
        } else if (sense == Sense::StackNoun && (operand.number >= 0 || operand.letter >= 0)) {
            operand.kind = Operand::Kind::Stack;
        } else if (sense == Sense::ObjectNoun || (namesOnlyObjects_ && word.object != noObject)) {
            operand.kind = Operand::Kind::Object;
        }
        return operand;
    }

    void readClauses() {
        ordinal_ = -1;
        phrasesBeforeLine_ = phrases_.size();
        depth_ = 0;
        for (int index = 0; index < std::ssize(line_); ++index) {
            words_.beat();
            const PlanWord& word = line_[index];
            if (word.mark != 0 && word.mark != PlanWord::arrow) {
                readMark(index);
            } else if (word.number >= 0) {
                readNumber(index);
            } else if (word.object != noObject || words_.letterOf(word) >= 0) {
                readName(index);
            } else {
                index = readWord(index);
            }
        }
        endClause();
    }

    void readMark(int index) {
        const PlanWord& word = line_[index];
        if (word.isOneOf("([{")) {
            ++depth_;
            inBrackets_ = 0;
        } else if (word.isOneOf(")]}")) {
            depth_ = std::max(0, depth_ - 1);
            if (inBrackets_ >= 2 || (inBrackets_ == 1 && clause_.verb >= Sense::ToTableVerb)) {
                endClause();
            }
        } else if (word.isOneOf(",;|") && std::exchange(inCell_, 0) >= 2 && (!clause_.from || clause_.to)) {
            endClause();
        } else if (word.mark == '>' && wordAt(line_, index - 1).number >= 0 &&
                   wordAt(line_, index + 1).number >= 0) {
            role_ = Sense::To;
        }
    }

    /// The 3 of "depth=3", "step 3" or "3 moves".
    [[nodiscard]] bool countsSomething(int index) const {
        const int before = wordBeside(line_, index, -1);
        const PlanWord& next = wordAt(line_, wordBeside(line_, index, 1));
        const PlanWord& owner = wordAt(line_, before);
        const bool isTied = wordAt(line_, before + 1).isOneOf("=-_#") && line_[before + 1].spacesBefore == 0;
        const bool isKey =
            owner.mark == 0 && owner.size == 1 && owner.number < 0 && line_[before + 1].mark == '=';
        const bool isMoveNumber = owner.sense == Sense::MoveVerb && wordAt(line_, index - 1).isOneOf("#=");
        if (isKey || isMoveNumber ||
            (owner.isStranger() && words_.letterOf(owner) < 0 &&
             (isTied || (next.number < 0 && next.sense != Sense::To && next.sense != Sense::Onto)))) {
            return true;
        }
        const PlanWord& unit = wordAt(line_, index + 1);
        return unit.mark == 0 && unit.object == noObject && unit.sense != Sense::LeaveVerb &&
               noun_ == Sense::Stranger && words_.textOf(unit).ends_with('s');
    }

    void readNumber(int index) {
        const PlanWord& next = wordAt(line_, index + 1);
        const auto isPoint = [this](int at) {
            return wordAt(line_, at).mark == '.' && wordAt(line_, at - 1).number >= 0 &&
                   wordAt(line_, at + 1).number >= 0 && line_[at + 1].spacesBefore == 0;
        };
        const bool isFree =
            role_ == Sense::Stranger && noun_ == Sense::Stranger && line_[index].isPlainNumber();
        const bool isOrdinal =
            next.mark == ':' || (next.mark == '.' && clause_.isEmpty()) || (next.mark == ')' && depth_ == 0);
        if (isPoint(index - 1) || isPoint(index + 1)) {
            ++clause_.strangers;
        } else if (isFree && (isOrdinal || countsSomething(index))) {
            ordinal_ = ordinal_ < 0 && clause_.isEmpty() ? line_[index].number : ordinal_;
            clause_.stranger = clause_.isEmpty() ? std::string_view() : clause_.stranger;
        } else {
            add(operandAt(index));
        }
    }

    void readName(int index) {
        const PlanWord& next = wordAt(line_, index + 1);
        const bool isArticle = line_[index].object == noObject && next.sense == Sense::ObjectNoun;
        if (!isArticle && next.mark != '=' && (next.mark != '*' || next.spacesBefore > 0)) {
            add(operandAt(index));
        }
    }

    /// Returns the index of the last word that it has read.
    int readWord(int index) {
        const PlanWord& word = line_[index];
        const PlanWord& next = wordAt(line_, wordBeside(line_, index, 1));
        const bool hasRole = role_ != Sense::Stranger;
        Sense sense = word.sense == Sense::LeaveVerb && !hasExits_ ? Sense::LiftVerb : word.sense;
        // "(stack a b)" and "Stack A on B".
        if (sense == Sense::StackNoun && !hasRole && clause_.isEmpty() && clause_.verb == Sense::Stranger &&
            next.object != noObject && words_.textOf(word).size() == 5 &&
            (next.number < 0 || wordAt(line_, index - 1).mark == '(')) {
            sense = Sense::DropVerb;
        }
        if (sense == Sense::StackNoun || sense == Sense::ObjectNoun) {
            noun_ = sense;
        } else if ((sense >= Sense::Table && sense <= Sense::Right) ||
                   (sense == Sense::LeaveVerb && hasRole)) {
            add(operandAt(index));
        } else if (sense >= Sense::From && sense <= Sense::Onto) {
            role_ = role_ == Sense::From && sense == Sense::Onto ? role_ : sense;
            noun_ = Sense::Stranger;
        } else if (sense >= Sense::MoveVerb) {
            return readVerb(index, sense);
        } else if (sense == Sense::Stranger) {
            ++clause_.strangers;
            clause_.stranger = clause_.from || clause_.to || hasRole ? clause_.stranger : words_.textOf(word);
            clause_.lostTarget = clause_.lostTarget || role_ == Sense::To || role_ == Sense::Onto;
            role_ = noun_ = Sense::Stranger;
        }
        return index;
    }

    /// With the rest of a name such as "move-b-to-t".
    int readVerb(int index, Sense verb) {
        if (clause_.to || (clause_.verb >= Sense::ToTableVerb && !clause_.isEmpty())) {
            endClause();
        }
        namesOnlyObjects_ = words_.instance().match == Match::Anywhere && verb != Sense::MoveVerb &&
                            wordAt(line_, index - 1).mark == '(';
        while (wordAt(line_, index + 1).isOneOf("-_") && line_[index + 1].spacesBefore == 0 &&
               wordAt(line_, index + 2).mark == 0 && line_[index + 2].spacesBefore == 0) {
            const bool isTable =
                line_[index + 2].sense == Sense::Table || words_.textOf(line_[index + 2]) == "t";
            verb = isTable && line_[index].sense == Sense::To ? Sense::ToTableVerb : verb;
            index += 2;
        }
        // "moves = [...]" is the name of a list.
        const bool isLabel =
            wordAt(line_, index + 1).isOneOf("=\"'") || words_.textOf(line_[index]).ends_with('s');
        clause_.verb = isLabel && verb == Sense::MoveVerb ? clause_.verb : verb;
        clause_.stranger = {};
        role_ = noun_ = Sense::Stranger;
        return index;
    }

    void add(const Operand& operand) {
        const Sense role = role_;
        if (clause_.to && role == Sense::To && clause_.isOnto && !clause_.from) {
            clause_.from = std::exchange(clause_.to, std::nullopt); // "A on stack 1 to stack 2".
        }
        const bool isLateObject = role == Sense::Stranger && operand.kind == Operand::Kind::Object &&
                                  clause_.from && clause_.loose.empty() && inBrackets_ > 0 && depth_ > 0;
        if (role == Sense::From ? clause_.from.has_value() : clause_.to && !isLateObject) {
            endClause();
        }
        if (role == Sense::From) {
            clause_.from = operand;
        } else if (role != Sense::Stranger) {
            clause_.to = operand;
            clause_.isOnto = role == Sense::Onto;
        } else if (clause_.loose.size() < 16) {
            clause_.loose.push_back(operand);
        }
        role_ = noun_ = Sense::Stranger;
        ++inBrackets_;
        ++inCell_;
    }

    void endClause() {
        MoveClause clause = std::exchange(clause_, {});
        role_ = noun_ = Sense::Stranger;
        inBrackets_ = inCell_ = 0;
        namesOnlyObjects_ = false;
        // "3 -> 1 (Q)".
        if (phrases_.size() > phrasesBeforeLine_ && !phrases_.back().object && clause.loose.size() == 1 &&
            clause.loose[0].isOnlyObject() && !clause.from && !clause.to && clause.verb == Sense::Stranger) {
            phrases_.back().object = clause.loose[0];
        }
        const bool hasVerb = clause.verb != Sense::Stranger;
        std::optional<MovePhrase> phrase = phraseOf(std::move(clause));
        const bool isInDrawing = !isDrawing_.empty() && isDrawing_[lineIndex_];
        if (phrase && (!isInDrawing || hasVerb || (!phrase->isBare && phrase->from && phrase->to))) {
            phrase->line = lineIndex_ + 1;
            phrase->hasVerb = hasVerb;
            phrase->ordinal = std::max(phrase->ordinal, std::exchange(ordinal_, -1));
            phrases_.push_back(*phrase);
        }
    }

    const PlanWords& words_;
    const std::vector<bool>& isDrawing_;
    bool hasExits_;
    std::vector<MovePhrase> phrases_;
    std::vector<Sense> header_;

    int lineIndex_ = 0;
    WordSpan line_;
    std::size_t phrasesBeforeLine_ = 0;
    int ordinal_ = -1;
    int depth_ = 0; ///< Of brackets.

    MoveClause clause_;
    Sense role_ = Sense::Stranger; ///< Of the next operand.
    Sense noun_ = Sense::Stranger; ///< Likewise.
    bool namesOnlyObjects_ = false;
    int inBrackets_ = 0; ///< Operands since the last opening bracket.
    int inCell_ = 0;     ///< Operands since the last comma, semicolon or bar.
};

} // namespace

std::vector<MovePhrase> findMovePhrases(const PlanWords& words, const std::vector<bool>& isDrawing) {
    return PhraseFinder(words, isDrawing).run();
}

} // namespace poppush::finding
