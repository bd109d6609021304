// The bound plays the retrieval with objects that vanish once they have moved. Limits then only rise, and are
// never lower than in a real plan. Each leaver in turn sheds its blockers, and those that find no place for
// good cost a second move. With free moves a good object may be lifted early, for one move, to raise a limit.
#include "core/best/yards/bound.h"
#include "core/best/yards/clashes.h"

#include <utility>

namespace poppush::yards {
namespace {

class RetrievalBound final : public Bound {
public:
    explicit RetrievalBound(const Bay& bay)
        : movesAreFree_(bay.task() == Task::Retrieve), levels_(bay.stackCount()), least_(bay.stackCount()),
          cuts_(static_cast<std::size_t>(bay.stackCount()) * bay.deepest()) {
        limits_.resize(bay.stackCount());
    }

    std::optional<int> within(const Bay& bay, int moves, int effort) override {
        const int spare = moves - bay.badCount();
        if (spare < 0) {
            return std::nullopt;
        }
        // With free moves the search goes a call deeper for each spare move, and proves nothing with this
        // many.
        constexpr int mostSpare = 256;
        if (movesAreFree_ && spare > mostSpare) {
            return moves;
        }
        bay_ = &bay;
        allow(effort);
        for (int stack = 0; stack < bay.stackCount(); ++stack) {
            setLevel(stack, bay.height(stack));
        }
        cutCount_ = 0;
        badLeft_ = bay.badCount();
        unspent_ = 0;
        if (!canRetrieve(spare)) {
            return std::nullopt;
        }
        if (!movesAreFree_ && bay.stackCount() <= Clashes::mostStacks && !isTired()) {
            unspent_ = std::min(unspent_, spare - strandedByClashes(spare, effort));
        }
        return unspent_ < 0 ? std::nullopt : std::optional(moves - unspent_);
    }

private:
    /// The objects of a stack over `low`, up to `high`, are gone.
    struct Cut {
        int stack;
        int low;
        int high;
    };

    /// The cuts that let all copies of a number leave.
    struct Turn {
        int number;
        int firstCut;
        int endCut;
    };

    void setLevel(int stack, int level) {
        levels_[stack] = level;
        least_[stack] = bay_->at(stack, level).limit;
        // With free moves, room can be made at no cost.
        limits_[stack] = movesAreFree_ || level < bay_->capacity(stack) ? least_[stack] : Number{0};
    }

    void cut(int stack, int low) {
        cuts_[cutCount_++] = {stack, low, levels_[stack]};
        badLeft_ -= bay_->at(stack, levels_[stack]).bad - bay_->at(stack, low).bad;
        setLevel(stack, low);
    }

    void undoCutsFrom(int first) {
        while (cutCount_ > first) {
            const Cut& last = cuts_[--cutCount_];
            badLeft_ += bay_->at(last.stack, last.high).bad - bay_->at(last.stack, last.low).bad;
            setLevel(last.stack, last.high);
        }
    }

    /// Copies may leave in any order, so all are cut before any of their blockers is placed.
    Turn takeTurn() {
        step();
        Turn turn{std::ranges::min(least_), cutCount_, 0};
        for (int stack = 0; stack < bay_->stackCount(); ++stack) {
            if (least_[stack] == turn.number) {
                int low = levels_[stack] - 1;
                while (bay_->at(stack, low).limit == turn.number) {
                    --low;
                }
                cut(stack, low);
            }
        }
        turn.endCut = cutCount_;
        return turn;
    }

    int strandedBy(const Turn& turn, int most) {
        int count = 0;
        for (int index = turn.firstCut; index < turn.endCut && count <= most; ++index) {
            if (const Cut& each = cuts_[index]; each.high > each.low + 1) {
                const Number own = std::exchange(limits_[each.stack], 0);
                count += stranded(*bay_, each.stack, each.low + 1, each.high, most - count, turn.number);
                limits_[each.stack] = own;
            }
        }
        return count;
    }

    /// Leaves its cuts for the caller to undo.
    bool canRetrieve(int spare) {
        while (badLeft_ > 0) {
            const Turn turn = takeTurn();
            const int cost = strandedBy(turn, spare);
            if (cost > 0 && movesAreFree_ && spare > 0) {
                return isTired() || canPay(cost, spare) || canLiftFor(turn, cost, spare);
            }
            spare -= cost;
            if (spare < 0) {
                return false;
            }
        }
        unspent_ = spare;
        return true;
    }

    bool canPay(int cost, int spare) {
        const int mark = cutCount_;
        const bool can = cost <= spare && canRetrieve(spare - cost);
        undoCutsFrom(mark);
        return can;
    }

    /// A lift is never dearer later, so the last one before a turn must lower that turn's cost.
    bool canLiftFor(const Turn& turn, int cost, int spare) {
        const int holder = turn.endCut == turn.firstCut + 1 ? cuts_[turn.firstCut].stack : -1;
        for (int stack = 0; stack < bay_->stackCount(); ++stack) {
            if (stack == holder || least_[stack] == bay_->ground()) {
                continue;
            }
            int low = levels_[stack] - 1;
            while (bay_->at(stack, low + 1).number != least_[stack]) {
                --low;
            }
            const int left = spare - 1 - strandedByLift(stack, low, holder, spare - 1);
            if (left < 0) {
                continue;
            }
            const int mark = cutCount_;
            cut(stack, low);
            const int lowered = strandedBy(turn, left);
            if (isTired() || (lowered < cost && canPay(lowered, left)) ||
                (lowered > 0 && left > 0 && canLiftFor(turn, lowered, left))) {
                return true;
            }
            undoCutsFrom(mark);
        }
        return false;
    }

    /// The leaver is still in the stack `holder`, so that takes nothing.
    int strandedByLift(int stack, int low, int holder, int most) {
        const int closed = holder < 0 ? stack : holder;
        const Number ofHolder = std::exchange(limits_[closed], 0);
        const Number own = std::exchange(limits_[stack], 0);
        const int count = stranded(*bay_, stack, low, levels_[stack], most);
        limits_[stack] = own;
        limits_[closed] = ofHolder;
        return count;
    }

    int strandedByClashes(int most, int effort) {
        undoCutsFrom(0);
        clashes_.clear();
        while (badLeft_ > 0) {
            const Turn turn = takeTurn();
            for (int index = turn.firstCut; index < turn.endCut; ++index) {
                addBlockers(cuts_[index], turn.number);
            }
        }
        int left = effort;
        const int count = clashes_.fewestStranded(most, left);
        step(effort - left);
        return count;
    }

    void addBlockers(const Cut& from, int turn) {
        for (int level = from.high; level > from.low; --level) {
            if (const int number = bay_->at(from.stack, level).number; number > turn) {
                Clashes::Stacks takers = 0;
                for (int stack = 0; stack < bay_->stackCount(); ++stack) {
                    takers |= (limits_[stack] >= number && stack != from.stack ? 1U : 0U) << stack;
                }
                clashes_.add(number, turn, from.stack, takers);
                step(2);
            }
        }
    }

    bool movesAreFree_;
    const Bay* bay_ = nullptr;
    int badLeft_ = 0;
    int unspent_ = 0;
    int cutCount_ = 0;
    std::vector<int> levels_;
    std::vector<Number> least_; ///< In each stack, up to its level.
    std::vector<Cut> cuts_;
    Clashes clashes_;
};

} // namespace

std::unique_ptr<Bound> retrievalBound(const Bay& bay) {
    return std::make_unique<RetrievalBound>(bay);
}

} // namespace poppush::yards
