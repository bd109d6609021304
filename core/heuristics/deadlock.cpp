// The deadlock heuristic at any size. Up to 64 objects it is exact: see DeadlockGraph. Past that it keeps
// only the arcs "a stands in b's goal stack", and counts cycles of stacks that share no object.
#include "core/heuristics/deadlock_graph.h"
#include "core/heuristics/heuristic.h"

#include <limits>

namespace poppush {
namespace {

/// Some milliseconds. Random boards of up to 40 objects stay far below it.
constexpr int feedbackStepLimit = 10000;

/// The direct objects, counted by the stack that they stand in and the stack that they go to.
class Traffic {
public:
    explicit Traffic(int stacks)
        : stacks_(stacks), objects_(static_cast<std::size_t>(stacks) * stacks), blamed_(objects_) {}

    void add(int from, int to) { ++objects_[from * stacks_ + to]; }

    /// Takes out cycles of two stacks, then of three, and blames each on one of its objects.
    int packCycles() {
        int cycles = 0;
        for (int first = 0; first < stacks_; ++first) {
            for (int second = first + 1; second < stacks_; ++second) {
                cycles += takeCycles({first * stacks_ + second, second * stacks_ + first});
            }
        }
        for (int first = 0; first < stacks_; ++first) {
            for (int second = first + 1; second < stacks_; ++second) {
                const int route = first * stacks_ + second;
                for (int third = first + 1; third < stacks_ && objects_[route] > 0; ++third) {
                    cycles += takeCycles({route, second * stacks_ + third, third * stacks_ + first});
                }
            }
        }
        return cycles;
    }

    /// Whether one more object on this route carries a cycle's blame.
    bool takeBlame(int from, int to) { return blamed_[from * stacks_ + to]-- > 0; }

private:
    int takeCycles(std::initializer_list<int> routes) {
        int count = std::numeric_limits<int>::max();
        for (const int route : routes) {
            count = std::min(count, objects_[route]);
        }
        for (const int route : routes) {
            objects_[route] -= count;
        }
        blamed_[*routes.begin()] += count;
        return count;
    }

    int stacks_;
    std::vector<int> objects_;
    std::vector<int> blamed_;
};

/// Calls `visit(stack, height, goalStack, moves)` for each unsettled object. goalStack is -1 if it has
/// several.
template <class Visit>
void forEachUnsettled(const Board& board, const Target& target, Visit visit) {
    std::vector<int> lowestGoalHeight(board.stackCount());
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        std::ranges::fill(lowestGoalHeight, board.capacity());
        for (int height = target.settledCount(board, stack); height < board.height(stack); ++height) {
            const Label label = board.at(stack, height);
            const Target::Place& place = target.placeOf(label);
            int& lowest = lowestGoalHeight[place.stack];
            const bool coversItsSupport = target.isExact() && lowest < place.height;
            lowest = std::min(lowest, place.height);
            visit(stack, height, place.heightElsewhere < 0 ? place.stack : -1,
                  coversItsSupport ? 2 : target.leastMoves(label, stack, height));
        }
    }
}

int byCyclesOfStacks(const Board& board, const Target& target, Shares shares) {
    Traffic traffic(board.stackCount());
    int total = 0;
    forEachUnsettled(board, target, [&](int stack, int, int goalStack, int moves) {
        total += moves;
        if (moves == 1 && goalStack >= 0) {
            traffic.add(stack, goalStack);
        }
    });
    total += traffic.packCycles();
    if (!shares.empty()) {
        forEachUnsettled(board, target, [&](int stack, int height, int goalStack, int moves) {
            const bool blamed = moves == 1 && goalStack >= 0 && traffic.takeBlame(stack, goalStack);
            shares[board.slotOf(stack, height)] = blamed ? 2 : moves;
        });
    }
    return total;
}

} // namespace

HeuristicValue deadlock(const Board& board, const Target& target, Shares shares) {
    if (target.objectCount() > DeadlockGraph::mostObjects) {
        return {byCyclesOfStacks(board, target, shares), false};
    }
    return {DeadlockGraph(target, feedbackStepLimit).evaluate(board, shares), false};
}

} // namespace poppush
