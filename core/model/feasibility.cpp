// Feasibility in closed form, for any number of stacks and any fullness, and the counting bound.
#include <poppush/inspect.h>

#include "core/model/rules.h"
#include "core/model/validation.h"
#include "core/model/wording.h"

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

/// Up the first stack and down the second. A move only shifts the border between the two.
Stack rowOfTwoStacks(const Arrangement& arrangement) {
    Stack row = arrangement[0];
    row.insert(row.end(), arrangement[1].rbegin(), arrangement[1].rend());
    return row;
}

Feasibility ofTwoStacks(const Instance& instance, const Rules& rules) {
    const Stack start = rowOfTwoStacks(instance.start);
    const Stack goal = rowOfTwoStacks(instance.goal);
    Feasibility result;
    for (std::size_t place = 0; place < start.size(); ++place) {
        if (!rules.fits(start[place], rules.goalOf(goal[place]))) {
            result.stuck.push_back(start[place]);
        }
    }
    result.feasible = result.stuck.empty();
    result.reason = "with two stacks, the order up stack 1 and down stack 2 never changes, and ";
    result.reason += result.feasible
                         ? "the goal keeps it"
                         : "the goal needs " + listOfNames(instance, result.stuck) + " elsewhere in it";
    return result;
}

std::vector<ObjectId> misplacedInLowest(const Instance& instance, const Rules& rules, int layers) {
    std::vector<ObjectId> misplaced;
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        for (int height = 0; height < layers; ++height) {
            if (!rules.fits(instance.start[stack][height], {stack, height})) {
                misplaced.push_back(instance.start[stack][height]);
            }
        }
    }
    return misplaced;
}

Feasibility ofOneStack(const Instance& instance, const Rules& rules) {
    Feasibility result;
    result.stuck = misplacedInLowest(instance, rules, instance.objectCount());
    result.feasible = result.stuck.empty();
    result.reason = result.feasible
                        ? "the start is already the goal"
                        : listOfNames(instance, result.stuck) + " can never move: there is only one stack";
    return result;
}

Feasibility ofManyStacks(const Instance& instance, const Rules& rules) {
    const int free = rules.freeSlots();
    const int frozen = std::max(0, rules.largestCapacity() - free);
    Feasibility result;
    if (frozen == 0) {
        result.reason = "there is room to empty any stack, so every arrangement can be reached";
        return result;
    }
    result.stuck = misplacedInLowest(instance, rules, frozen);
    result.feasible = result.stuck.empty();
    const std::string cause = free == 0 ? "every slot is full"
                                        : "with only " + counted(free, "free slot") + ", the lowest " +
                                              (frozen == 1 ? "object" : counted(frozen, "object")) +
                                              " of a stack cannot be lifted out";
    result.reason = result.feasible ? cause + ", but the goal moves nothing that is stuck"
                                    : listOfNames(instance, result.stuck) + " can never move: " + cause;
    return result;
}

} // namespace

Feasibility checkFeasibility(const Instance& instance) {
    const Rules rules(instance);
    rules.require(allProperties, "the test of feasibility");
    switch (instance.stackCount()) {
    case 1: return ofOneStack(instance, rules);
    case 2: return ofTwoStacks(instance, rules);
    default: return ofManyStacks(instance, rules);
    }
}

// The paper's lemma, with its constants kept. Of a start's goals with the same heights, all m! orders of
// the m movable objects can be reached. A move is one of at most b = stacks * (stacks - 1), so plans of up
// to L moves reach fewer than b^L * b / (b - 1) arrangements.
int countingBound(int stacks, int depth, int objects) {
    validateSize(stacks, depth, objects);
    if (stacks < 3) {
        return 0;
    }
    const int movable = objects - stacks * std::max(0, depth - (stacks * depth - objects));
    double logOrders = 0;
    for (int factor = 2; factor <= movable; ++factor) {
        logOrders += std::log(factor);
    }
    const double branching = stacks * (stacks - 1);
    const double moves = (logOrders - std::log(branching / (branching - 1))) / std::log(branching);
    constexpr double roundingMargin = 1e-6;
    return std::max(0, static_cast<int>(std::ceil(moves - roundingMargin)));
}

} // namespace poppush
