#include "core/constructive/poly_lsr.h"

#include "core/constructive/plan_builder.h"
#include "core/constructive/reduction.h"
#include "core/model/wording.h"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <functional>
#include <limits>
#include <span>

namespace poppush {
namespace {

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

/// The step that Poly-LSR is made of: reorder one stack into two blocks, in O(d) moves. Its objects are
/// dealt onto the buffer and a helper stack, and poured back. The helper makes room by lending its top
/// objects to the buffer. The loan runs on from one split to the next, which saves most of its cost.
class StackSplitter {
public:
    /// The buffer must be empty.
    StackSplitter(PlanBuilder& builder, int buffer) : builder_(builder), buffer_(buffer) {}

    /// Each block keeps its order. The stacks in `splitLater`, ascending, had better not be the helper.
    void split(int stack, const std::function<bool(ObjectId)>& goesUnder, std::span<const int> splitLater);

    /// Returns the loan if it came from this stack.
    void returnLoanTo(int stack);
    /// Leaves the buffer empty again.
    void returnLoan();

private:
    void chooseHelper(int stack, std::span<const int> splitLater);
    /// How many objects the helper must lend, or if negative take back, so that the two piles fit.
    [[nodiscard]] int loanFor(int onHelper, int onBuffer) const;

    PlanBuilder& builder_;
    int buffer_;
    int helper_ = 0;
};

void StackSplitter::split(int stack, const std::function<bool(ObjectId)>& goesUnder,
                          std::span<const int> splitLater) {
    returnLoanTo(stack);
    const Stack& objects = builder_.objects(stack);
    const auto firstOver = std::ranges::find_if_not(objects, goesUnder);
    const auto under = static_cast<int>(std::count_if(firstOver, objects.end(), goesUnder));
    const auto over = static_cast<int>(objects.end() - firstOver) - under;
    if (under == 0) {
        return;
    }
    if (builder_.height(buffer_) == 0) {
        chooseHelper(stack, splitLater);
    }

    const bool underOnHelper = std::abs(loanFor(under, over)) <= std::abs(loanFor(over, under));
    const int loan = underOnHelper ? loanFor(under, over) : loanFor(over, under);
    builder_.pour(helper_, buffer_, std::max(0, loan));
    builder_.pour(buffer_, helper_, std::max(0, -loan));

    const int underPile = underOnHelper ? helper_ : buffer_;
    const int overPile = underOnHelper ? buffer_ : helper_;
    for (int dealt = 0; dealt < under + over; ++dealt) {
        builder_.move(stack, goesUnder(objects.back()) ? underPile : overPile);
    }
    builder_.pour(underPile, stack, under);
    builder_.pour(overPile, stack, over);
}

void StackSplitter::returnLoanTo(int stack) {
    if (stack == helper_) {
        returnLoan();
    }
}

void StackSplitter::returnLoan() {
    builder_.pour(buffer_, helper_, builder_.height(buffer_));
}

void StackSplitter::chooseHelper(int stack, std::span<const int> splitLater) {
    int leastCost = std::numeric_limits<int>::max();
    for (int other = 0; other < builder_.stackCount(); ++other) {
        // The emptiest lends least. Among equals, avoid one that must be paid back for its own split.
        const int cost = 2 * builder_.height(other) + (std::ranges::binary_search(splitLater, other) ? 1 : 0);
        if (other != stack && other != buffer_ && cost < leastCost) {
            leastCost = cost;
            helper_ = other;
        }
    }
}

int StackSplitter::loanFor(int onHelper, int onBuffer) const {
    return std::max(0, onHelper - builder_.room(helper_)) - std::max(0, onBuffer - builder_.room(buffer_));
}

class HalvingSorter {
    using enum PhaseOutline::Kind;

public:
    explicit HalvingSorter(const Instance& instance)
        : instance_(instance), buffer_(chooseBuffer(instance)), builder_(instance),
          splitter_(builder_, buffer_), aim_(instance.goal), leavers_(instance.stackCount()) {
        for (int stack = 0; stack < instance.stackCount(); ++stack) {
            if (stack != buffer_) {
                stacks_.push_back(stack);
            }
        }
        guestMoves_ = emptyBuffer(aim_, builder_.rules(), buffer_, stacks_);
        aims_ = positionsOf(aim_);
    }

    PhasedPlan run() && {
        builder_.beginPhase("Empty " + stackName(buffer_) + " to use it as the buffer",
                            {EmptyBuffer, buffer_});
        Arrangement start = instance_.start;
        for (const Move move : emptyBuffer(start, builder_.rules(), buffer_, stacks_)) {
            builder_.move(move.from, move.to);
        }

        sendToStacks(stacks_);

        for (StackRange rest = stacks_; !rest.empty(); rest = rest.subspan(1)) {
            if (builder_.rules().orderMatters()) {
                sort(rest.front(), rest.subspan(1));
            } else {
                raiseGuests(rest.front(), rest.subspan(1));
            }
        }
        builder_.beginPhase("Return what the buffer has borrowed", {ReturnLoan, buffer_});
        splitter_.returnLoan();

        builder_.beginPhase("Fill " + stackName(buffer_) + ", the buffer, with its own objects",
                            {FillBuffer, buffer_});
        std::ranges::reverse(guestMoves_);
        for (const Move move : guestMoves_) {
            builder_.move(move.to, move.from);
        }
        PhasedPlan result = std::move(builder_).finish();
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
        builder_.beginPhase("Reorder " + rangeName(range) + ": objects for the other half go on top", halves);
        reorder(range, left.back());
        halves.kind = Consolidate;
        builder_.beginPhase("Consolidate: trade objects between " + rangeName(left) + " on the left and " +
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
            leavers_[stack] = builder_.height(stack) -
                              static_cast<int>(std::ranges::count_if(builder_.objects(stack), stays));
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
        builder_.pour(larger, buffer_, leavers_[larger]);
        builder_.pour(smaller, larger, leavers_[smaller]);
        const int arriving = std::min(leavers_[larger], builder_.room(smaller));
        builder_.pour(buffer_, smaller, arriving);
        leavers_[smaller] = 0;
        leavers_[larger] -= arriving;
        builder_.pour(buffer_, larger, leavers_[larger]);
    }

    void pourLeavers(StackRange sources, StackRange targets) {
        for (const int source : sources) {
            for (const int target : targets) {
                const int count = std::min(leavers_[source], builder_.room(target));
                builder_.pour(source, target, count);
                leavers_[source] -= count;
            }
        }
    }

    /// Splits keep order, so splitting by each bit of a number, lowest first, sorts by that number. Goal
    /// neighbours that already stand in the right order share a number, which saves about one split.
    void sort(int stack, StackRange sortedLater) {
        builder_.beginPhase("Sort " + stackName(stack), {Sort, buffer_, stack});
        splitter_.returnLoanTo(stack);
        const Stack& wanted = aim_[stack];
        std::vector<unsigned> runAt(wanted.size());
        unsigned lastRun = 0;
        for (std::size_t height = 1; height < wanted.size(); ++height) {
            if (builder_.position(wanted[height]).height < builder_.position(wanted[height - 1]).height) {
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
        builder_.beginPhase("Bring the buffer's objects to the top of " + stackName(stack),
                            {RaiseGuests, buffer_, stack});
        const auto isAtHome = [&](ObjectId object) {
            return aims_[object].height < std::ssize(instance_.goal[stack]);
        };
        splitter_.split(stack, isAtHome, raisedLater);
    }

    const Instance& instance_;
    int buffer_;
    std::vector<int> stacks_;
    PlanBuilder builder_;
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
