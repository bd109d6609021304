#include "core/constructive/poly_lsr.h"

#include "core/constructive/poly_splitter.h"
#include "core/constructive/reduction.h"
#include "core/model/wording.h"

#include <algorithm>
#include <bit>

namespace poppush {
namespace {

using enum PhaseOutline::Kind;

/// Neighbouring stacks in ascending order, without the buffer.
using StackRange = std::span<const int>;

std::string rangeName(StackRange range) {
    return range.size() == 1 ? stackName(range.front())
                             : "stacks " + std::to_string(range.front() + 1) +
                                   (range.size() == 2 ? " and " : " to ") + std::to_string(range.back() + 1);
}

/// The last of those that are cheapest to empty and to fill.
int chooseBuffer(const Instance& instance) {
    const auto cost = [&](int stack) { return instance.start[stack].size() + instance.goal[stack].size(); };
    int buffer = 0;
    for (int stack = 1; stack < instance.stackCount(); ++stack) {
        buffer = cost(stack) <= cost(buffer) ? stack : buffer;
    }
    return buffer;
}

/// Moves that empty the buffer, onto the emptiest stacks first so that few are disturbed.
Plan emptyBuffer(Arrangement& stacks, const Rules& rules, int buffer, StackRange others) {
    Plan moves;
    while (!stacks[buffer].empty()) {
        const int host = std::ranges::min(others, {}, [&](int stack) { return stacks[stack].size(); });
        while (!stacks[buffer].empty() && rules.hasRoom(stacks, host)) {
            moves.push_back({buffer, host});
            rules.apply(stacks, moves.back());
        }
    }
    return moves;
}

class HalvingSorter {
public:
    explicit HalvingSorter(const Instance& instance)
        : instance_(instance), buffer_(chooseBuffer(instance)), bench_(instance), splitter_(bench_, buffer_),
          aim_(instance.goal), leavers_(instance.stackCount()) {
        for (int stack = 0; stack < instance.stackCount(); ++stack) {
            if (stack != buffer_) {
                stacks_.push_back(stack);
            }
        }
        guestMoves_ = emptyBuffer(aim_, bench_.rules(), buffer_, stacks_);
        aims_ = positionsOf(aim_);
    }

    PhasedPlan run() && {
        bench_.beginPhase("Empty " + stackName(buffer_) + " to use it as the buffer", {EmptyBuffer, buffer_});
        Arrangement start = instance_.start;
        for (const Move move : emptyBuffer(start, bench_.rules(), buffer_, stacks_)) {
            bench_.move(move.from, move.to);
        }

        sendToStacks(stacks_);

        for (StackRange rest = stacks_; !rest.empty(); rest = rest.subspan(1)) {
            if (bench_.rules().orderMatters()) {
                sort(rest.front(), rest.subspan(1));
            } else {
                raiseGuests(rest.front(), rest.subspan(1));
            }
        }
        bench_.beginPhase("Return what the buffer has borrowed", {ReturnLoan, buffer_});
        splitter_.returnLoan();

        bench_.beginPhase("Fill " + stackName(buffer_) + ", the buffer, with its own objects",
                          {FillBuffer, buffer_});
        std::ranges::reverse(guestMoves_);
        for (const Move move : guestMoves_) {
            bench_.move(move.to, move.from);
        }
        PhasedPlan result = std::move(bench_).finish();
        for (const Position aim : aims_) {
            result.aimStacks.push_back(aim.stack);
        }
        return result;
    }

private:
    /// Poly-C-LSR. The range holds just the objects that are meant for it.
    void sendToStacks(StackRange range) {
        if (range.size() == 1) {
            return;
        }
        const StackRange left = range.first((range.size() + 1) / 2);
        const StackRange right = range.subspan(left.size());
        PhaseOutline halves{Reorder, buffer_, -1, {left.begin(), left.end()}, {right.begin(), right.end()}};
        bench_.beginPhase("Reorder " + rangeName(range) + ": objects for the other half go on top", halves);
        reorder(range, left.back());
        halves.kind = Consolidate;
        bench_.beginPhase("Consolidate: trade objects between " + rangeName(left) + " on the left and " +
                              rangeName(right) + " on the right",
                          halves);
        consolidate(left, right);
        sendToStacks(left);
        sendToStacks(right);
    }

    /// Leaves each stack's leavers, the objects for the other half, in one block on top.
    void reorder(StackRange range, int lastOfLeft) {
        for (StackRange rest = range; !rest.empty(); rest = rest.subspan(1)) {
            const int stack = rest.front();
            const auto stays = [&](ObjectId object) {
                return (aims_[object].stack <= lastOfLeft) == (stack <= lastOfLeft);
            };
            splitter_.split(stack, stays, rest.subspan(1));
            leavers_[stack] =
                bench_.height(stack) - static_cast<int>(std::ranges::count_if(bench_.objects(stack), stays));
        }
        splitter_.returnLoan();
    }

    /// Pairs the largest blocks first: blocks of like size leave little over for a further trade.
    void consolidate(StackRange left, StackRange right) {
        const auto leaversOf = [this](int stack) { return leavers_[stack]; };
        while (true) {
            const int first = std::ranges::max(left, {}, leaversOf);
            const int second = std::ranges::max(right, {}, leaversOf);
            if (leavers_[first] == 0 || leavers_[second] == 0) {
                break;
            }
            leavers_[first] >= leavers_[second] ? trade(first, second) : trade(second, first);
        }
        // One half has no leavers now, so it has room for all that it still lacks.
        pourLeavers(left, right);
        pourLeavers(right, left);
    }

    /// Rids `smaller` of all its leavers, and `larger` of at least as many.
    void trade(int larger, int smaller) {
        bench_.pour(larger, buffer_, leavers_[larger]);
        bench_.pour(smaller, larger, leavers_[smaller]);
        const int arriving = std::min(leavers_[larger], bench_.room(smaller));
        bench_.pour(buffer_, smaller, arriving);
        leavers_[smaller] = 0;
        leavers_[larger] -= arriving;
        bench_.pour(buffer_, larger, leavers_[larger]);
    }

    void pourLeavers(StackRange sources, StackRange targets) {
        for (const int source : sources) {
            for (const int target : targets) {
                const int count = std::min(leavers_[source], bench_.room(target));
                bench_.pour(source, target, count);
                leavers_[source] -= count;
            }
        }
    }

    /// Splits keep order, so splitting by each bit of a number, lowest first, sorts by that number. Goal
    /// neighbours that already stand in the right order share a number, which saves about one split.
    void sort(int stack, StackRange sortedLater) {
        bench_.beginPhase("Sort " + stackName(stack), {Sort, buffer_, stack});
        splitter_.makeWhole(stack);
        const Stack& wanted = aim_[stack];
        std::vector<unsigned> runAt(wanted.size());
        unsigned lastRun = 0;
        for (std::size_t height = 1; height < wanted.size(); ++height) {
            if (bench_.position(wanted[height]).height < bench_.position(wanted[height - 1]).height) {
                ++lastRun;
            }
            runAt[height] = lastRun;
        }
        const unsigned runs = lastRun + 1;
        const auto bits = static_cast<unsigned>(std::bit_width(lastRun));
        for (unsigned bit = 0; bit < bits; ++bit) {
            const auto goesUnder = [&](ObjectId object) {
                // Spread evenly over all values of the bits, so that every split is into about halves.
                const unsigned number = ((runAt[aims_[object].height] << bits) + runs / 2) / runs;
                return (number >> bit & 1U) == 0;
            };
            splitter_.split(stack, goesUnder, sortedLater);
        }
    }

    void raiseGuests(int stack, StackRange raisedLater) {
        bench_.beginPhase("Bring the buffer's objects to the top of " + stackName(stack),
                          {RaiseGuests, buffer_, stack});
        const auto isAtHome = [&](ObjectId object) {
            return aims_[object].height < std::ssize(instance_.goal[stack]);
        };
        splitter_.split(stack, isAtHome, raisedLater);
    }

    const Instance& instance_;
    int buffer_;
    std::vector<int> stacks_;
    Workbench bench_;
    StackSplitter splitter_;
    Arrangement aim_; ///< The goal after guestMoves_.
    Plan guestMoves_;
    std::vector<Position> aims_;
    std::vector<int> leavers_;
};

} // namespace

PhasedPlan polyLsr(const Instance& instance) {
    return constructByReduction(instance, [](const Instance& roomy) { return HalvingSorter(roomy).run(); });
}

} // namespace poppush
