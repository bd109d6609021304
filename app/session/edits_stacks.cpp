// The edits that change the stacks themselves.
#include "app/session/edits_placing.h"
#include "core/model/validation.h"

#include <algorithm>
#include <numeric>

namespace poppush {

using namespace placing;

namespace {

constexpr int newStack = -1;

std::vector<int> allStacks(const Instance& instance) {
    std::vector<int> stacks(instance.start.size());
    std::iota(stacks.begin(), stacks.end(), 0);
    return stacks;
}

/// Each place takes the stack that `order` names, or a new one. Open stacks belong to the goal.
void reorder(Instance& instance, Side side, const std::vector<int>& order) {
    Arrangement stacks(order.size());
    std::vector<int> open;
    for (int place = 0; place < std::ssize(order); ++place) {
        if (order[place] != newStack) {
            stacks[place] = std::move(sideOf(instance, side)[order[place]]);
        }
        if (std::ranges::binary_search(instance.open, order[place])) {
            open.push_back(place);
        }
    }
    sideOf(instance, side) = std::move(stacks);
    if (side == Side::Goal) {
        instance.open = std::move(open);
    }
}

/// On both sides, with the depths.
void reorder(Instance& instance, const std::vector<int>& order) {
    std::vector<int> depths(order.size());
    std::ranges::transform(order, depths.begin(), [&](int stack) {
        return stack == newStack ? instance.depth : instance.depthOf(stack);
    });
    reorder(instance, Side::Start, order);
    reorder(instance, Side::Goal, order);
    takeDepths(instance, std::move(depths));
}

/// Heaps the objects of `count` stacks from `first` on a neighbour.
void dropStacks(Instance& instance, int first, int count) {
    if (count == instance.stackCount()) {
        refuse(Edits::tr("the last stack has to stay"));
    }
    for (const Side side : {Side::Start, Side::Goal}) {
        Arrangement& arrangement = sideOf(instance, side);
        Stack& neighbour = arrangement[first > 0 ? first - 1 : count];
        for (int stack = first; stack < first + count; ++stack) {
            neighbour.insert(neighbour.end(), arrangement[stack].begin(), arrangement[stack].end());
        }
    }
    std::vector<int> order = allStacks(instance);
    order.erase(order.begin() + first, order.begin() + first + count);
    reorder(instance, order);
}

/// Finds room for what stands over the depths, or has lost its last open stack.
Instance spread(Instance instance) {
    if (instance.freeSlots() < 0) {
        const QString room = instance.depths.empty()
                                 ? QString("%1 × %2").arg(instance.stackCount()).arg(instance.depth)
                                 : QString::number(instance.objectCount() + instance.freeSlots());
        refuse(Edits::tr("%1 objects do not fit in %2 slots, so delete some first")
                   .arg(instance.objectCount())
                   .arg(room));
    }
    makeRoom(instance, Side::Start);
    makeRoom(instance, Side::Goal);
    placeFreeObjects(instance, instance.stackCount() - 1);
    return validated(std::move(instance));
}

} // namespace

Instance Edits::resize(Instance instance, int stacks, int depth) {
    if (depth != instance.depth) {
        takeDepths(instance, {depth});
    }
    if (stacks < instance.stackCount()) {
        dropStacks(instance, stacks, instance.stackCount() - stacks);
    } else {
        std::vector<int> order = allStacks(instance);
        order.resize(stacks, newStack);
        reorder(instance, order);
    }
    return spread(std::move(instance));
}

Instance Edits::setDepths(Instance instance, const std::vector<int>& depths) {
    validateDepths(depths, instance.stackCount());
    takeDepths(instance, depths);
    return spread(std::move(instance));
}

Instance Edits::removeStack(Instance instance, int stack) {
    dropStacks(instance, stack, 1);
    return spread(std::move(instance));
}

Instance Edits::insertStack(Instance instance, int stack) {
    std::vector<int> order = allStacks(instance);
    order.insert(order.begin() + stack, newStack);
    reorder(instance, order);
    return validated(std::move(instance));
}

Instance Edits::moveStack(Instance instance, int from, int to, std::optional<Side> only) {
    std::vector<int> order = allStacks(instance);
    order.erase(order.begin() + from);
    order.insert(order.begin() + to, from);
    if (only) {
        reorder(instance, *only, order);
    } else {
        reorder(instance, order);
    }
    // Only among uneven stacks can it fail to fit, and a drag asks at every step.
    return instance.depths.empty() ? instance : validated(std::move(instance));
}

} // namespace poppush
