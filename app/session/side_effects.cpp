#include "app/session/side_effects.h"

#include "core/model/kinds.h"
#include "core/model/wording.h"

#include <algorithm>

namespace poppush {
namespace {

/// Of those that stand on that side in both.
bool anyChangedStack(const Instance& before, const Instance& after, Side side) {
    const std::vector<Position> from = positionsAmong(arrangementOf(before, side), before.objectCount());
    const std::vector<Position> to = positionsAmong(arrangementOf(after, side), after.objectCount());
    for (std::size_t object = 0; object < std::min(from.size(), to.size()); ++object) {
        if (from[object].stack >= 0 && to[object].stack >= 0 && from[object].stack != to[object].stack) {
            return true;
        }
    }
    return false;
}

std::optional<ObjectId> anyCopy(const Instance& instance) {
    const std::vector<ObjectId> first = firstCopies(instance);
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        if (first[object] != object) {
            return object;
        }
    }
    return std::nullopt;
}

QString listed(const Instance& instance, const Stack& objects) {
    return QString::fromStdString(listOfNames(instance, objects));
}

} // namespace

QStringList SideEffects::ofPlacing(const Instance& before, const Instance& after, Side side) {
    QStringList sentences;
    for (int stack = 0; stack < after.stackCount() && sentences.isEmpty(); ++stack) {
        if (after.depthOf(stack) != before.depthOf(stack)) {
            sentences << tr("The depth grew to %1 to hold that stack.").arg(after.depthOf(stack));
        }
    }
    if (side == Side::Start && anyChangedStack(before, after, Side::Goal)) {
        sentences << tr("In the goal, it has joined the others of that name.");
    }
    if (side == Side::Start && comesInCopies(after) && isPapersKind(before) && !isPapersKind(after)) {
        sentences << tr("Their goal stack is full, so copies of one name now go to different stacks.");
    }
    if (const std::optional<ObjectId> copy = anyCopy(after);
        copy && !comesInCopies(after) && !anyCopy(before)) {
        sentences << tr("More than one object is now named %1. Any of them will do for the others.")
                         .arg(listed(after, {*copy}));
    }
    if (after.exit && !before.exit) {
        sentences << tr("Not all names are numbers now, so only those in the exit order leave.");
    }
    return sentences;
}

QStringList SideEffects::ofResizing(const Instance& before, const Instance& after) {
    QStringList sentences;
    if (!before.depths.empty() && after.depths.empty() && before.stackCount() == after.stackCount()) {
        sentences << tr("All stacks now have the depth %1.").arg(after.depth);
    }
    if (anyChangedStack(before, after, Side::Start) || anyChangedStack(before, after, Side::Goal)) {
        sentences << tr("Objects that no longer fitted were moved to the nearest free slots.");
    }
    return sentences + ofClosing(before, after);
}

QStringList SideEffects::ofNewKind(const Instance& before, const Instance& after) {
    QStringList sentences;
    if (const auto [old, number] = std::ranges::mismatch(before.names, after.names);
        old != before.names.end()) {
        sentences << tr("This needs numbers, so the names were numbered in their order: %1 is now %2.")
                         .arg(QString::fromStdString(*old), QString::fromStdString(*number));
    }
    const bool hadGoal = isDrawn(before, Side::Goal);
    if (hadGoal != isDrawn(after, Side::Goal) && after.objectCount() > 0) {
        sentences << (hadGoal ? tr("The drawn goal is gone.")
                              : tr("The goal was filled in the order of the names."));
    }
    if (before.exit && !after.exit) {
        sentences << tr("The exit order is gone.");
    } else if (!before.exit && after.exit && !after.exit->empty()) {
        sentences << tr("To begin with, %1 has to leave.").arg(listed(after, *after.exit));
    }
    if (before.rule == Rule::Blockers && after.rule == Rule::Free && after.match != Match::Retrieve) {
        sentences << tr("Only Retrieve has blockers, so any object may move.");
    }
    return sentences + ofClosing(before, after);
}

QStringList SideEffects::ofClosing(const Instance& before, const Instance& after) {
    if (before.open.empty() || !after.open.empty() || !isDrawn(after, Side::Goal)) {
        return {};
    }
    const Stack free = freeObjectsOf(before);
    return {free.empty()
                ? tr("No stack is open now.")
                : tr("No stack is open now, so the goal got a place for %1.").arg(listed(before, free))};
}

} // namespace poppush
