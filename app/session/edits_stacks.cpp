// The edits that change the stacks themselves.
#include "app/session/edits_placing.h"

#include <algorithm>

namespace poppush {

using namespace placing;

namespace {

void requireRoom(const Instance& instance, int stacks, int depth) {
    if (instance.objectCount() > stacks * depth) {
        refuse(Edits::tr("%1 objects do not fit in %2 × %3 slots, so delete some first")
                   .arg(instance.objectCount())
                   .arg(stacks)
                   .arg(depth));
    }
}

/// Heaps the objects of `count` stacks from `first` on a neighbour, and spreads them from there.
void closeStacks(Instance& instance, int first, int count) {
    if (count == instance.stackCount()) {
        refuse(Edits::tr("the last stack has to stay"));
    }
    for (const Side side : {Side::Start, Side::Goal}) {
        Arrangement& arrangement = sideOf(instance, side);
        Stack& neighbour = arrangement[first > 0 ? first - 1 : count];
        for (int stack = first; stack < first + count; ++stack) {
            neighbour.insert(neighbour.end(), arrangement[stack].begin(), arrangement[stack].end());
        }
        arrangement.erase(arrangement.begin() + first, arrangement.begin() + first + count);
        makeRoom(instance, side);
    }
}

} // namespace

Instance Edits::resize(Instance instance, int stacks, int depth) {
    requireRoom(instance, stacks, depth);
    instance.depth = depth;
    instance.start.resize(std::max(stacks, instance.stackCount()));
    instance.goal.resize(instance.start.size());
    closeStacks(instance, stacks, instance.stackCount() - stacks);
    return validated(std::move(instance));
}

Instance Edits::removeStack(Instance instance, int stack) {
    if (instance.stackCount() > 1) {
        requireRoom(instance, instance.stackCount() - 1, instance.depth);
    }
    closeStacks(instance, stack, 1);
    return instance;
}

Instance Edits::insertStack(Instance instance, int stack) {
    instance.start.emplace(instance.start.begin() + stack);
    instance.goal.emplace(instance.goal.begin() + stack);
    return validated(std::move(instance));
}

Instance Edits::moveStack(Instance instance, int from, int to, std::optional<Side> only) {
    for (const Side side : {Side::Start, Side::Goal}) {
        if (only.value_or(side) == side) {
            Arrangement& arrangement = sideOf(instance, side);
            Stack moving = std::move(arrangement[from]);
            arrangement.erase(arrangement.begin() + from);
            arrangement.insert(arrangement.begin() + to, std::move(moving));
        }
    }
    return instance;
}

} // namespace poppush
