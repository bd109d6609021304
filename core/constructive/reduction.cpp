#include "core/constructive/reduction.h"

#include "core/model/rules.h"

#include <algorithm>
#include <cstdlib>

namespace poppush {
namespace {

/// With two stacks, the height of one fixes the whole arrangement.
PhasedPlan pourAcross(const Instance& instance) {
    const auto surplus = static_cast<int>(std::ssize(instance.start[0]) - std::ssize(instance.goal[0]));
    const int count = std::abs(surplus);
    return {Plan(count, surplus > 0 ? Move{0, 1} : Move{1, 0}),
            {{"Pour from one stack to the other", 0, count}},
            {PhaseOutline()}};
}

/// Turns a list by the objects of `reduced` into one by those of `instance`.
std::vector<int> withFrozenObjects(const std::vector<int>& list, const Instance& reduced,
                                   const Instance& instance) {
    std::vector<int> whole(instance.objectCount(), -1);
    const std::vector<Position> starts = positionsOf(reduced.start);
    for (ObjectId object = 0; object < reduced.objectCount(); ++object) {
        const auto [stack, height] = starts[object];
        whole[instance.start[stack][height + instance.depth - reduced.depth]] = list[object];
    }
    return whole;
}

} // namespace

Instance withoutFrozenLayers(const Instance& instance) {
    const int layers = std::max(0, instance.depth - instance.freeSlots());
    const Arrangement empty(instance.stackCount());
    Instance reduced{instance.depth - layers, instance.match, {}, empty, empty};

    constexpr ObjectId frozen = -1;
    std::vector<ObjectId> renumbered(instance.objectCount(), frozen);
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        for (int height = layers; height < std::ssize(instance.start[stack]); ++height) {
            const ObjectId object = instance.start[stack][height];
            renumbered[object] = reduced.objectCount();
            reduced.start[stack].push_back(renumbered[object]);
            reduced.names.push_back(instance.names[object]);
        }
    }
    // By object and not by height: in the stack match, the goal may list the frozen ones anywhere.
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        for (const ObjectId object : instance.goal[stack]) {
            if (renumbered[object] != frozen) {
                reduced.goal[stack].push_back(renumbered[object]);
            }
        }
    }
    return reduced;
}

PhasedPlan constructByReduction(const Instance& instance, const Construction& construction) {
    if (Rules(instance).isGoal(instance.start)) {
        return {};
    }
    if (instance.stackCount() == 2) {
        return pourAcross(instance);
    }
    const Instance reduced = withoutFrozenLayers(instance);
    PhasedPlan result = construction(reduced);
    if (!result.aimStacks.empty()) {
        result.aimStacks = withFrozenObjects(result.aimStacks, reduced, instance);
    }
    return result;
}

} // namespace poppush
