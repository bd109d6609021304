// The deadlock heuristic at any size. Up to 64 objects it is exact: see DeadlockGraph. Past that it keeps
// only the arcs "a stands in b's goal stack", and counts cycles of stacks that share no object.
#include "core/heuristics/deadlock_graph.h"
#include "core/heuristics/heuristic.h"

#include <limits>
#include <unordered_map>

namespace poppush {
namespace {

/// Some milliseconds. Random boards of up to 40 objects stay far below it.
constexpr int heuristicStepLimit = 10000;

/// The direct objects, counted by the stack that they stand in and the stack that they go to.
class RouteCounts {
public:
    using Routes = std::initializer_list<int>;

    explicit RouteCounts(int stacks) : stacks_(stacks), objects_(static_cast<std::size_t>(stacks) * stacks) {}

    [[nodiscard]] int routeOf(int from, int to) const { return from * stacks_ + to; }
    void add(int from, int to) { ++objects_[routeOf(from, to)]; }

    /// Takes out cycles of two stacks, then of three. Calls `visit(routes, count)` for each kind, where
    /// a route starts in the stack in which the next one ends.
    template <class Visit>
    void packCycles(Visit visit) {
        for (int first = 0; first < stacks_; ++first) {
            for (int second = first + 1; second < stacks_; ++second) {
                takeCycles({routeOf(first, second), routeOf(second, first)}, visit);
            }
        }
        for (int first = 0; first < stacks_; ++first) {
            for (int second = first + 1; second < stacks_; ++second) {
                const int route = routeOf(first, second);
                for (int third = first + 1; third < stacks_ && objects_[route] > 0; ++third) {
                    takeCycles({route, routeOf(third, first), routeOf(second, third)}, visit);
                }
            }
        }
    }

private:
    template <class Visit>
    void takeCycles(Routes routes, Visit& visit) {
        int count = std::numeric_limits<int>::max();
        for (const int route : routes) {
            count = std::min(count, objects_[route]);
        }
        if (count > 0) {
            for (const int route : routes) {
                objects_[route] -= count;
            }
            visit(routes, count);
        }
    }

    int stacks_;
    std::vector<int> objects_;
};

/// Calls `visit(stack, height, goalStack, moves)` for each unsettled object. goalStack is -1 if it has
/// several.
template <class Visit>
void forEachUnsettled(const Board& board, const Target& target, Visit visit) {
    std::vector<int> lowestGoalHeight(board.stackCount());
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        std::ranges::fill(lowestGoalHeight, board.slotsPerStack());
        for (int height = target.settledCount(board, stack); height < board.height(stack); ++height) {
            const Label label = board.at(stack, height);
            const Target::Place& place = target.placeOf(label);
            int& lowest = lowestGoalHeight[place.stack];
            const bool coversItsSupport = target.orderMatters() && lowest < place.height;
            lowest = std::min(lowest, place.height);
            visit(stack, height, place.heightElsewhere < 0 ? place.stack : -1,
                  coversItsSupport ? 2 : target.leastMoves(label, stack, height));
        }
    }
}

/// Blames each cycle on the object of its first route.
void writeShares(const Board& board, const Target& target, RouteCounts routeCounts, Shares shares) {
    std::unordered_map<int, std::vector<int>> slotsByRoute;
    forEachUnsettled(board, target, [&](int stack, int height, int goalStack, int moves) {
        const int slot = board.slotOf(stack, height);
        shares[slot] = ownShare(board, target, {stack, height}, moves);
        if (moves == 1 && goalStack >= 0) {
            slotsByRoute[routeCounts.routeOf(stack, goalStack)].push_back(slot);
        }
    });
    routeCounts.packCycles([&](RouteCounts::Routes routes, int count) {
        for (; count > 0; --count) {
            std::vector<int> cycle;
            for (const int route : routes) {
                cycle.push_back(slotsByRoute[route].back());
                slotsByRoute[route].pop_back();
            }
            Share& blamed = shares[cycle.front()];
            blamed = {2, Cause::InCycle, {}, std::move(cycle)};
        }
    });
}

int byCyclesOfStacks(const Board& board, const Target& target, Shares shares) {
    RouteCounts routeCounts(board.stackCount());
    int total = 0;
    forEachUnsettled(board, target, [&](int stack, int, int goalStack, int moves) {
        total += moves;
        if (moves == 1 && goalStack >= 0) {
            routeCounts.add(stack, goalStack);
        }
    });
    if (!shares.empty()) {
        writeShares(board, target, routeCounts, shares);
    }
    routeCounts.packCycles([&](RouteCounts::Routes, int count) { total += count; });
    return total;
}

} // namespace

HeuristicValue deadlock(const Board& board, const Target& target, Shares shares) {
    if (target.objectCount() > DeadlockGraph::mostObjects) {
        return {byCyclesOfStacks(board, target, shares), false};
    }
    return {DeadlockGraph(target, heuristicStepLimit).evaluate(board, shares), false};
}

} // namespace poppush
