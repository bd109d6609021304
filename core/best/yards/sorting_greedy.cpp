// Sorts by three kinds of step. Filling puts bad objects where they are good. Opening clears a stack for more
// of that. Where neither gets on, the largest bad object is brought to a place, which always works if the bay
// can be sorted at all. No step leaves a larger object bad, so the sorting ends.
#include "core/best/yards/greedy.h"

#include <array>
#include <limits>

namespace poppush::yards {
namespace {

struct SortingStyle {
    int patience;   ///< How many stacks it opens in vain before it goes for the largest object.
    int gapPercent; ///< Of all numbers: how many a filling move may skip.
};

constexpr std::array sortingStyles{SortingStyle{2, 100}, SortingStyle{0, 100}, SortingStyle{2, 30}};

class Sorter {
public:
    Sorter(Playout& playout, SortingStyle style) : playout_(playout), bay_(playout.bay()), style_(style) {}

    bool sort() {
        int fewestBad = std::numeric_limits<int>::max();
        int inVain = 0;
        for (fill(); !bay_.isDone(); fill()) {
            if (bay_.badCount() < fewestBad) {
                fewestBad = bay_.badCount();
                inVain = 0;
            }
            if ((inVain++ >= style_.patience || !openStack()) && !placeLargest()) {
                return false;
            }
        }
        return true;
    }

private:
    /// A stack and a level.
    struct Spot {
        int stack = -1;
        int level = 0;
    };

    void play(int from, int to) {
        for (Spot* spot : {&largest_, &borrowed_}) {
            if (spot->stack == from && spot->level == bay_.height(from)) {
                *spot = {to, bay_.height(to) + 1};
            }
        }
        playout_.play({from, to});
    }

    template <class IsAllowed>
    void shed(int from, IsAllowed isAllowed) {
        play(from,
             bestStackFor(bay_, bay_.top(from).number, [&](int to) { return to != from && isAllowed(to); }));
    }

    [[nodiscard]] int over(Spot spot) const { return bay_.height(spot.stack) - spot.level; }

    [[nodiscard]] int largestBad() const {
        int largest = 0;
        for (int stack = 0; stack < bay_.stackCount(); ++stack) {
            largest = std::max<int>(largest, bay_.top(stack).worst);
        }
        return largest;
    }

    /// The tightest fit first.
    void fill() {
        const int widestGap = bay_.ground() * style_.gapPercent / 100;
        while (true) {
            Move best{-1, -1};
            auto tightest = static_cast<unsigned>(widestGap + 1);
            const int largest = largestBad();
            for (int to = 0; to < bay_.stackCount(); ++to) {
                if (bay_.limit(to) == 0 || bay_.room(to) == 0) {
                    continue;
                }
                const int limit = std::min(bay_.limit(to), largest);
                for (int from = 0; from < bay_.stackCount(); ++from) {
                    // One that is too large wraps to a huge gap.
                    const auto gap = static_cast<unsigned>(limit - bay_.top(from).number);
                    if (gap < tightest && bay_.limit(from) == 0) {
                        tightest = gap;
                        best = {from, to};
                    }
                }
            }
            if (best.from < 0) {
                return;
            }
            playout_.play(best);
        }
    }

    /// The spot over which the number would be good. Stack -1 if the stack cannot be cleared to it, or is
    /// full then.
    [[nodiscard]] Spot baseFor(int number, int stack) const {
        const int level = bay_.levelFor(stack, number);
        return level >= bay_.frozenLevel(stack) && level < bay_.capacity(stack) ? Spot{stack, level} : Spot{};
    }

    /// Good objects cost more, since they would not have had to move. What stays takes up room.
    [[nodiscard]] int clearingCost(Spot base) const {
        return 5 * over(base) - 2 * bay_.top(base.stack).bad + base.level;
    }

    bool openStack() {
        const int number = largestBad();
        Spot best;
        double least = 0;
        for (int stack = 0; stack < bay_.stackCount(); ++stack) {
            const Spot base = stack == lastOpened_ ? Spot{} : baseFor(number, stack);
            if (base.stack >= 0 && over(base) > 0) {
                const double cost =
                    clearingCost(base) / static_cast<double>(bay_.capacity(stack) - base.level);
                if (best.stack < 0 || cost < least) {
                    best = base;
                    least = cost;
                }
            }
        }
        lastOpened_ = best.stack;
        while (best.stack >= 0 && over(best) > 0) {
            shed(best.stack, [](int) { return true; });
        }
        return best.stack >= 0;
    }

    /// The copy with the least over it, of those that can move.
    [[nodiscard]] Spot findBad(int number) const {
        Spot best;
        for (int stack = 0; stack < bay_.stackCount(); ++stack) {
            if (bay_.top(stack).worst == number) {
                Spot spot{stack, bay_.height(stack)};
                while (bay_.at(stack, spot.level).number != number) {
                    --spot.level;
                }
                if (spot.level > bay_.frozenLevel(stack) && (best.stack < 0 || over(spot) < over(best))) {
                    best = spot;
                }
            }
        }
        return best;
    }

    /// Whether the other stacks can take all that lies over the largest object and over the base.
    [[nodiscard]] bool hasDirectWay(Spot base) const {
        return over(largest_) + over(base) <=
               bay_.freeSlots() - bay_.room(largest_.stack) - bay_.room(base.stack);
    }

    [[nodiscard]] Spot cheapestBase(int number) const {
        Spot best;
        int least = 0;
        for (int stack = 0; stack < bay_.stackCount(); ++stack) {
            if (const Spot base = baseFor(number, stack); base.stack >= 0) {
                const int digging =
                    stack == largest_.stack ? 0 : over(largest_) + (hasDirectWay(base) ? 0 : 2);
                const int cost = clearingCost(base) + digging;
                if (best.stack < 0 || cost < least) {
                    best = base;
                    least = cost;
                }
            }
        }
        return best;
    }

    /// False if the object can never move, or no stack can ever take it.
    bool placeLargest() {
        const int number = largestBad();
        largest_ = findBad(number);
        const Spot base = largest_.stack < 0 ? Spot{} : cheapestBase(number);
        if (base.stack < 0) {
            return false;
        }
        if (largest_.stack == base.stack) {
            while (over(largest_) > 0) {
                shed(base.stack, [](int) { return true; });
            }
            play(base.stack, fullestOpenStack(base.stack, base.stack));
        }
        const int lender = hasDirectWay(base) ? -1 : park(base, number);
        for (const Spot spot : {largest_, base}) {
            while (over(spot) > 0) {
                shed(spot.stack, [&](int to) { return to != largest_.stack && to != base.stack; });
            }
        }
        play(largest_.stack, base.stack);
        if (lender >= 0) {
            while (over(borrowed_) > 0) {
                shed(borrowed_.stack, [&](int to) { return to != lender; });
            }
            play(borrowed_.stack, lender);
        }
        return true;
    }

    /// Of those with room, or -1.
    [[nodiscard]] int fullestOpenStack(int notThis, int norThis) const {
        int best = -1;
        for (int stack = 0; stack < bay_.stackCount(); ++stack) {
            if (stack != notThis && stack != norThis && bay_.room(stack) > 0 &&
                (best < 0 || bay_.room(stack) < bay_.room(best))) {
                best = stack;
            }
        }
        return best;
    }

    /// Puts the largest object so high on a third stack that there is a direct way. If all are full, one
    /// lends its top slot. Returns that stack if it must have its object back, and otherwise -1.
    int park(Spot base, int number) {
        const int source = largest_.stack;
        int third = fullestOpenStack(source, base.stack);
        int lender = -1;
        if (third < 0) {
            for (int stack = 0; stack < bay_.stackCount(); ++stack) {
                if (stack != source && stack != base.stack &&
                    (third < 0 || bay_.limit(stack) < bay_.limit(third))) {
                    third = stack;
                }
            }
            lender = bay_.limit(third) >= number ? third : -1;
            borrowed_ = {third, bay_.height(third)};
            play(third, bay_.room(base.stack) > 0 ? base.stack : source);
        }
        while (over(largest_) > 0) {
            shed(source, [&](int to) { return to != third || bay_.room(third) > 1; });
        }
        while (!hasDirectWay(base) && bay_.room(third) > 1) {
            play(base.stack, third);
        }
        if (!hasDirectWay(base)) {
            play(source, third);
        }
        return lender;
    }

    Playout& playout_;
    const Bay& bay_;
    SortingStyle style_;
    Spot largest_;
    Spot borrowed_;
    int lastOpened_ = -1;
};

/// Two stacks have one line of arrangements, so it walks to each end.
bool sortTwoStacks(Playout& playout) {
    const Bay& bay = playout.bay();
    for (const Move move : {Move{0, 1}, Move{1, 0}}) {
        while (!bay.isDone() && bay.height(move.from) > 0 && bay.room(move.to) > 0) {
            playout.play(move);
        }
    }
    return bay.isDone();
}

} // namespace

int sortingStyleCount() {
    return static_cast<int>(sortingStyles.size());
}

bool finishSorting(Playout& playout, int style) {
    switch (playout.bay().stackCount()) {
    case 1: return playout.bay().isDone();
    case 2: return sortTwoStacks(playout);
    default: return Sorter(playout, sortingStyles[style]).sort();
    }
}

} // namespace poppush::yards
