// Feasibility in closed form, for any number of stacks and any fullness.
#include <poppush/inspect.h>

#include "core/model/rules.h"
#include "core/model/wording.h"

#include <algorithm>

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

} // namespace poppush
