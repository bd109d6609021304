#include "app/files/plans/finding/phrase_follower.h"

#include "app/files/text/text_input.h"
#include "core/model/rules.h"
#include "core/model/wording.h"

#include <algorithm>

namespace poppush::finding {
namespace {

class PhraseFollower {
public:
    PhraseFollower(const PlanWords& words, PhraseReading reading)
        : words_(words), instance_(words.instance()), rules_(instance_), reading_(reading),
          arrangement_(instance_.start), unlisted_(instance_.names.size()) {
        letLeave();
    }

    Candidate run(const std::vector<MovePhrase>& phrases) {
        PlanFile& file = candidate_.file;
        for (const MovePhrase& phrase : phrases) {
            words_.beat();
            const auto index = static_cast<int>(file.plan.size());
            if (isLeaving(phrase) && (hasFailed_ || takeLeaver(phrase))) {
                continue;
            }
            Move move{stackIn(phrase.from).value_or(0), stackIn(phrase.to).value_or(0)};
            if (!hasFailed_) {
                const std::string fault = isLeaving(phrase)
                                              ? "lets an object leave that is not next and on top"
                                              : complete(phrase, move);
                if (!fault.empty()) {
                    file.misnamed = {index, "move " + std::to_string(index + 1) + ", on line " +
                                                std::to_string(phrase.line) + ", " + fault};
                    move = untoldMove;
                }
                make(move);
            }
            file.plan.push_back(move);
        }
        candidate_.isValid = !hasFailed_ && replay(instance_, file.plan).reachesGoal;
        return std::move(candidate_);
    }

private:
    void make(Move move) {
        hasFailed_ = rules_.whyIllegal(arrangement_, move).has_value();
        if (!hasFailed_) {
            Rules::carry(arrangement_, move);
            letLeave();
            candidate_.evidence += 2;
        }
    }

    void letLeave() {
        if (rules_.hasExits()) {
            for (const Departure& departure : rules_.letLeave(arrangement_)) {
                ++unlisted_[words_.names().firstCopyOf(departure.object)];
                ++unlistedCount_;
            }
        }
    }

    /// Programs write the way out as a stack beside the real ones.
    [[nodiscard]] bool isLeaving(const MovePhrase& phrase) const {
        const std::optional<int> target = stackIn(phrase.to);
        return phrase.leaves || (rules_.hasExits() && phrase.to &&
                                 (phrase.to->kind == Operand::Kind::Outside || target == -1 ||
                                  (target == rules_.stackCount() && reading_.firstStack == 1)));
    }

    /// Objects leave by themselves, so it must have left already.
    bool takeLeaver(const MovePhrase& phrase) {
        if (phrase.object && (phrase.object->object == noObject || unlisted_[phrase.object->object]-- <= 0)) {
            return false;
        }
        return unlistedCount_-- > 0;
    }

    /// It may be outside the instance.
    [[nodiscard]] std::optional<int> stackIn(const std::optional<Operand>& operand) const {
        if (!operand || (operand->kind != Operand::Kind::Either && operand->kind != Operand::Kind::Stack)) {
            return std::nullopt;
        }
        if (operand->number >= 0) {
            return operand->number - reading_.firstStack;
        }
        const bool isStack =
            operand->kind == Operand::Kind::Stack || operand->object == noObject || reading_.lettersAreStacks;
        return isStack && operand->letter >= 0 ? std::optional(operand->letter) : std::nullopt;
    }

    /// noObject on the ground.
    [[nodiscard]] ObjectId nameAt(int stack, std::size_t fromTop) const {
        const Stack& objects = arrangement_[stack];
        return objects.size() > fromTop ? words_.names().firstCopyOf(objects[objects.size() - 1 - fromTop])
                                        : noObject;
    }

    /// Whether it names what is in that slot: an object, or the table below.
    [[nodiscard]] bool names(const Operand& operand, int stack, std::size_t fromTop) const {
        return operand.object == nameAt(stack, fromTop) &&
               (operand.object != noObject || operand.kind == Operand::Kind::Table);
    }

    template <class Test>
    [[nodiscard]] int firstStackThat(Test test) const {
        for (int stack = 0; stack < rules_.stackCount(); ++stack) {
            if (test(stack)) {
                return stack;
            }
        }
        return -1;
    }

    /// Finds the stacks that the phrase gives by their objects. Returns what is wrong with it, if anything.
    std::string complete(const MovePhrase& phrase, Move& move) {
        const std::optional<Operand>& object = phrase.object;
        if (!phrase.to) {
            return "does not say where the object goes";
        }
        if (!stackIn(phrase.from)) {
            if (!object) {
                return "does not say which object moves";
            }
            move.from = firstStackThat([&](int stack) {
                return names(*object, stack, 0) && (!phrase.from || names(*phrase.from, stack, 1));
            });
            if (move.from < 0) {
                return "names " + quotedExcerpt(object->text) + ", which is not at the top of a stack" +
                       (phrase.from ? " and on " + quotedExcerpt(phrase.from->text) : "");
            }
        }
        if (!stackIn(phrase.to)) {
            const auto fits = [&](int stack) { return stack != move.from && names(*phrase.to, stack, 0); };
            move.to = firstStackThat(fits);
            if (move.to < 0) {
                return phrase.to->kind == Operand::Kind::Table
                           ? "goes to the table, but no stack is empty"
                           : "goes onto " + quotedExcerpt(phrase.to->text) +
                                 ", which is not at the top of a stack";
            }
            if (phrase.to->kind == Operand::Kind::Table && !rules_.whyIllegal(arrangement_, move)) {
                move.to = placeOnTable(move);
            }
        }
        if (object && !rules_.whyIllegal(arrangement_, move) && !names(*object, move.from, 0)) {
            return "names " + quotedExcerpt(object->text) + ", but the top of " + stackName(move.from) +
                   " is " + quotedExcerpt(instance_.names[arrangement_[move.from].back()]);
        }
        return {};
    }

    /// The text does not say which empty stack. The object's own is best, and then one that no other wants.
    int placeOnTable(Move move) {
        candidate_.isRough = true;
        if (!traitsOf(instance_.match).fixesStacks) {
            return move.to;
        }
        const int own = rules_.goalOf(arrangement_[move.from].back()).stack;
        const int spare = firstStackThat(
            [this](int stack) { return arrangement_[stack].empty() && instance_.goal[stack].empty(); });
        return own >= 0 && arrangement_[own].empty() ? own : spare >= 0 ? spare : move.to;
    }

    const PlanWords& words_;
    const Instance& instance_;
    Rules rules_;
    PhraseReading reading_;
    Arrangement arrangement_;
    std::vector<int> unlisted_; ///< For each name, the copies that have left before the text says so.
    int unlistedCount_ = 0;
    bool hasFailed_ = false;
    Candidate candidate_;
};

} // namespace

Candidate followPhrases(const PlanWords& words, const std::vector<MovePhrase>& phrases,
                        PhraseReading reading) {
    return PhraseFollower(words, reading).run(phrases);
}

} // namespace poppush::finding
