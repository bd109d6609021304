#include "app/files/plans/finding/found_moves.h"

#include "app/files/plans/finding/phrase_follower.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace poppush::finding {
namespace {

using Phrases = std::vector<MovePhrase>;

/// "pick up A" and "put A on B" are one move.
Phrases joinHalves(const Phrases& phrases) {
    Phrases whole;
    for (const MovePhrase& phrase : phrases) {
        MovePhrase* lift = whole.empty() || whole.back().to || phrase.leaves ? nullptr : &whole.back();
        // "Remove A from 1" lifts it, if it is then put somewhere.
        const bool isSecondHalf = lift != nullptr && phrase.to && !phrase.from &&
                                  (lift->object && phrase.object ? lift->object->text == phrase.object->text
                                                                 : !lift->leaves || !phrase.object);
        if (isSecondHalf) {
            lift->to = phrase.to;
            lift->object = lift->object ? lift->object : phrase.object;
            lift->leaves = false;
            lift->lastLine = phrase.line;
        } else {
            whole.push_back(phrase);
        }
    }
    return whole;
}

/// Statistics and echoes before and after a plan can look like bare moves. Within it, nothing is dropped.
void trimLookalikes(Phrases& phrases, int stackCount) {
    const auto isPossible = [stackCount](const MovePhrase& phrase) {
        return phrase.leaves ||
               (phrase.to && (phrase.from || phrase.object) && phrase.to->number <= stackCount + 1 &&
                (!phrase.from || phrase.from->number <= stackCount || !phrase.isBare));
    };
    const auto shapeOf = [](const MovePhrase& phrase) { return phrase.isBare ? phrase.shape : -1; };
    std::map<int, int> counts;
    for (const MovePhrase& phrase : phrases) {
        counts[shapeOf(phrase)] += isPossible(phrase) ? 1 : 0;
    }
    const auto usual = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    if (usual == counts.end() || usual->second == 0) {
        phrases.clear();
        return;
    }
    const auto belongs = [&](const MovePhrase& phrase) {
        const bool isPlainPair = phrase.shape == 2 && phrase.from && isPossible(phrase);
        if (!phrase.isBare) {
            return phrase.hasVerb || (phrase.to && (phrase.from || phrase.object));
        }
        return shapeOf(phrase) == usual->first || isPlainPair;
    };
    phrases.erase(std::find_if(phrases.rbegin(), phrases.rend(), belongs).base(), phrases.end());
    phrases.erase(phrases.begin(), std::ranges::find_if(phrases, belongs));
}

/// A number in the object's place may count the moves, and an unknown word there may be a wrong name.
void settleObjects(Phrases& phrases, bool namesAreNumbers) {
    const auto numberOf = [](const MovePhrase& phrase) {
        return phrase.object && phrase.object->kind == Operand::Kind::Either ? phrase.object->number : -1;
    };
    bool isCounting = phrases.size() > 1 && numberOf(phrases.front()) <= 1;
    for (std::size_t index = 0; index < phrases.size(); ++index) {
        isCounting = isCounting && numberOf(phrases[index]) >= 0 && phrases[index].from &&
                     phrases[index].ordinal < 0 && !phrases[index].leaves &&
                     numberOf(phrases[index]) == numberOf(phrases.front()) + static_cast<int>(index);
    }
    const auto named = std::ranges::count_if(
        phrases, [](const MovePhrase& phrase) { return phrase.object && phrase.object->object != noObject; });
    for (MovePhrase& phrase : phrases) {
        if (numberOf(phrase) >= 0 && (isCounting || !namesAreNumbers)) {
            phrase.ordinal = numberOf(phrase);
            phrase.object.reset();
            phrase.isTriple = false;
        } else if (!phrase.object && !phrase.stranger.empty() && 2 * named >= std::ssize(phrases)) {
            phrase.object = {.kind = Operand::Kind::Object, .text = phrase.stranger};
        }
    }
}

Phrases withObjectsLast(Phrases phrases) {
    for (MovePhrase& phrase : phrases) {
        if (phrase.isTriple) {
            std::swap(phrase.object, phrase.to);
            std::swap(phrase.from, phrase.to);
        }
    }
    return phrases;
}

/// A planner's discs may be numbered from the largest, and ours are sizes.
Phrases withDiscsTurned(Phrases phrases, const PlanWords& words) {
    for (MovePhrase& phrase : phrases) {
        for (std::optional<Operand>* operand : {&phrase.object, &phrase.from, &phrase.to}) {
            if (*operand && (*operand)->kind == Operand::Kind::Object) {
                (*operand)->object = words.names().named(
                    std::to_string(words.instance().objectCount() + 1 - (*operand)->number));
            }
        }
    }
    return phrases;
}

/// For a plan that fails: a line among its moves that may be a mistyped one.
QString noticeOfSkippedLine(const PlanWords& words, const Phrases& phrases,
                            const std::vector<bool>& isDrawing) {
    auto phrase = phrases.begin();
    for (int line = phrases.front().line; line < phrases.back().line; ++line) {
        while (phrase->line < line) {
            ++phrase;
        }
        const WordSpan skipped = words.line(line - 1);
        const auto isOperand = [](const PlanWord& word) {
            return word.number >= 0 || word.object != noObject;
        };
        if (phrase->line > line && (isDrawing.empty() || !isDrawing[line - 1]) &&
            std::prev(phrase)->lastLine < line && std::ranges::any_of(skipped, isOperand) &&
            std::ranges::count_if(skipped, &PlanWord::isStranger) <= 1) {
            return QString("Line %1 stands among the moves, but was not understood as one.").arg(line);
        }
    }
    return {};
}

class MoveTrials {
public:
    MoveTrials(const PlanWords& words, const PlanReading& choices) : words_(words), choices_(choices) {}

    std::optional<Candidate> run(const Phrases& phrases) {
        const int first = phrases.front().ordinal;
        const int last = phrases.back().ordinal;
        const bool countsDown = last >= 0 && first > last;
        // A few moves in the wrong order may reach the goal by chance when they are turned round.
        constexpr std::size_t fewestToTurnRound = 4;
        const bool mayBeReversed = countsDown || (first < 0 && phrases.size() >= fewestToTurnRound);
        const PlanDirection direction = choices_.direction.value_or(PlanDirection::StartFirst);
        tryEachWay(phrases, direction, true);
        if (!best_.isValid() && !choices_.direction && mayBeReversed) {
            tryEachWay(phrases, PlanDirection::GoalFirst, countsDown);
        }
        return best_.take();
    }

private:
    void tryEachWay(Phrases phrases, PlanDirection direction, bool countsIfWrong) {
        if (direction == PlanDirection::GoalFirst) {
            std::ranges::reverse(phrases);
        }
        tryNumberings(phrases, direction, false, countsIfWrong, "");
        if (!best_.isValid() && std::ranges::all_of(phrases, &MovePhrase::isTriple)) {
            tryNumberings(withObjectsLast(phrases), direction, false, countsIfWrong, ", the object last");
        }
        if (!best_.isValid() && words_.instance().rule == Rule::Smaller && phrases.front().object &&
            phrases.front().object->kind == Operand::Kind::Object && phrases.size() > 2) {
            tryNumberings(withDiscsTurned(phrases, words_), direction, false, false,
                          ", with disc 1 the largest");
        }
        const auto hasNamesake = [](const MovePhrase& phrase) {
            return phrase.to && phrase.to->kind == Operand::Kind::Either && phrase.to->letter >= 0 &&
                   phrase.to->object != noObject;
        };
        if (!best_.isValid() && std::ranges::any_of(phrases, hasNamesake)) {
            for (MovePhrase& phrase : phrases) {
                if (!phrase.from) {
                    std::swap(phrase.from, phrase.object);
                }
            }
            tryNumberings(phrases, direction, true, countsIfWrong, ", with letters for stacks");
        }
    }

    void tryNumberings(const Phrases& phrases, PlanDirection direction, bool lettersAreStacks,
                       bool countsIfWrong, const QString& remark) {
        bool hasNumbers = false;
        bool hasZero = false;
        for (const MovePhrase& phrase : phrases) {
            for (const std::optional<Operand>& place : {phrase.from, phrase.to}) {
                const bool isNumbered = place && place->number >= 0 && place->kind != Operand::Kind::Object;
                hasNumbers = hasNumbers || isNumbered;
                hasZero = hasZero || (isNumbered && place->number == 0);
            }
        }
        const std::optional<int> decided =
            !choices_.firstStack && (!hasNumbers || words_.hasPddlNames()) ? 1 : choices_.firstStack;
        for (const int firstStack : choicesOf(decided, hasZero ? 0 : 1, hasZero ? 1 : 0)) {
            Candidate candidate = followPhrases(words_, phrases, {firstStack, lettersAreStacks});
            std::tie(candidate.firstLine, candidate.lastLine) =
                std::minmax(phrases.front().line, phrases.back().line);
            candidate.lastLine =
                std::max({candidate.lastLine, phrases.front().lastLine, phrases.back().lastLine});
            candidate.isCertain = std::ranges::none_of(phrases, &MovePhrase::isBare);
            candidate.evidence += candidate.isCertain ? 2 : 0;
            candidate.file.reading = {
                PlanForm::Moves, hasNumbers ? std::optional(firstStack) : std::nullopt, {}, direction};
            candidate.file.notices
                << QString("Read as moves, from line %1 to line %2%3%4%5%6.")
                       .arg(candidate.firstLine)
                       .arg(candidate.lastLine)
                       .arg(hasNumbers ? QString(", with stacks counted from %1").arg(firstStack) : "",
                            remark, direction == PlanDirection::GoalFirst ? ", the last move first" : "",
                            candidate.isRough ? "; a move to the table takes an empty stack" : "");
            if (candidate.isValid || countsIfWrong) {
                best_.offer(std::move(candidate));
            }
        }
    }

    const PlanWords& words_;
    const PlanReading& choices_;
    BestCandidate best_;
};

} // namespace

std::optional<Candidate> findMoves(const PlanWords& words, const std::vector<bool>& isDrawing,
                                   const PlanReading& choices) {
    Phrases phrases = joinHalves(findMovePhrases(words, isDrawing));
    trimLookalikes(phrases, words.instance().stackCount());
    if (phrases.empty()) {
        return std::nullopt;
    }
    settleObjects(phrases, words.names().hasNumbers());
    std::optional<Candidate> best = MoveTrials(words, choices).run(phrases);
    if (best && !best->isValid) {
        best->file.notices << noticeOfSkippedLine(words, phrases, isDrawing);
        best->file.notices.removeAll(QString());
    }
    return best;
}

} // namespace poppush::finding
