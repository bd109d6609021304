// Feasibility in closed form, for any number of stacks and any fullness.
#include <poppush/inspect.h>

#include "core/model/wording.h"

#include <algorithm>

namespace poppush {
namespace {

/// Whether `object` may stand where the goal has `wanted`.
class GoalTest {
public:
    explicit GoalTest(const Instance& instance)
        : match_(instance.match), goals_(positionsOf(instance.goal)) {}

    [[nodiscard]] bool fits(ObjectId object, ObjectId wanted) const {
        return match_ == Match::Exact ? object == wanted : goals_[object].stack == goals_[wanted].stack;
    }

private:
    Match match_;
    std::vector<Position> goals_;
};

/// Up the first stack and down the second. A move only shifts the border between the two.
Stack rowOfTwoStacks(const Arrangement& arrangement) {
    Stack row = arrangement[0];
    row.insert(row.end(), arrangement[1].rbegin(), arrangement[1].rend());
    return row;
}

Feasibility ofTwoStacks(const Instance& instance) {
    const GoalTest test(instance);
    const Stack start = rowOfTwoStacks(instance.start);
    const Stack goal = rowOfTwoStacks(instance.goal);
    Feasibility result;
    for (std::size_t place = 0; place < start.size(); ++place) {
        if (!test.fits(start[place], goal[place])) {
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

std::vector<ObjectId> misplacedInLowest(const Instance& instance, int layers) {
    const GoalTest test(instance);
    std::vector<ObjectId> misplaced;
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        for (int height = 0; height < layers; ++height) {
            if (!test.fits(instance.start[stack][height], instance.goal[stack][height])) {
                misplaced.push_back(instance.start[stack][height]);
            }
        }
    }
    return misplaced;
}

Feasibility ofOneStack(const Instance& instance) {
    Feasibility result;
    result.stuck = misplacedInLowest(instance, instance.objectCount());
    result.feasible = result.stuck.empty();
    result.reason = result.feasible
                        ? "the start is already the goal"
                        : listOfNames(instance, result.stuck) + " can never move: there is only one stack";
    return result;
}

Feasibility ofManyStacks(const Instance& instance) {
    const int free = instance.freeSlots();
    const int frozen = std::max(0, instance.depth - free);
    Feasibility result;
    if (frozen == 0) {
        result.reason = "there is room to empty any stack, so every arrangement can be reached";
        return result;
    }
    result.stuck = misplacedInLowest(instance, frozen);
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
    switch (instance.stackCount()) {
    case 1: return ofOneStack(instance);
    case 2: return ofTwoStacks(instance);
    default: return ofManyStacks(instance);
    }
}

} // namespace poppush
