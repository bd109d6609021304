#include "core/best/yards/greedy.h"

namespace poppush::yards {
namespace {

/// The stack where one that is next has the fewest blockers, if the other stacks can take them. Otherwise -1.
///
/// Whatever has moved can be dug out again. So if there is none, those that are next have lain too deep from
/// the start, and no plan has more room when their turn comes.
int stackToDig(const Bay& bay) {
    int best = -1;
    int fewest = maxDepth;
    for (int stack = 0; stack < bay.stackCount(); ++stack) {
        if (bay.limit(stack) == bay.next()) {
            int blockers = 1;
            while (bay.at(stack, bay.height(stack) - blockers).number != bay.next()) {
                ++blockers;
            }
            if (blockers < fewest && blockers <= bay.freeSlots() - bay.room(stack)) {
                best = stack;
                fewest = blockers;
            }
        }
    }
    return best;
}

/// The blocker has no place for good. Moves a good object aside if that makes one, and returns where.
int openStackFor(Playout& playout, int number, int dug) {
    const Bay& bay = playout.bay();
    Move best{-1, -1};
    int least = 0;
    for (int from = 0; from < bay.stackCount(); ++from) {
        if (from == dug || bay.height(from) == 0 || bay.at(from, bay.height(from) - 1).limit < number) {
            continue;
        }
        const int lifted = bay.top(from).number;
        const int to =
            bestStackFor(bay, lifted, [&](int stack) { return stack != from && bay.limit(stack) >= lifted; });
        if (to >= 0 && to != dug && (best.from < 0 || bay.limit(to) - lifted < least)) {
            best = {from, to};
            least = bay.limit(to) - lifted;
        }
    }
    if (best.from >= 0) {
        playout.play(best);
    }
    return best.from;
}

/// Bad objects that fit between the blocker and its place go there first, the largest first.
void fillUnder(Playout& playout, int number, Move move) {
    const Bay& bay = playout.bay();
    while (bay.room(move.to) > 1) {
        int best = -1;
        int largest = number;
        for (int from = 0; from < bay.stackCount(); ++from) {
            const int top = bay.top(from).number;
            if (top > largest && top <= bay.limit(move.to) && bay.hasBadTop(from) &&
                bay.limit(from) != bay.next()) {
                best = from;
                largest = top;
            }
        }
        if (best < 0) {
            return;
        }
        playout.play({best, move.to});
    }
}

bool finishRetrieval(Playout& playout, bool opens, bool fills) {
    const Bay& bay = playout.bay();
    while (!bay.isDone()) {
        const int from = stackToDig(bay);
        if (from < 0) {
            return false;
        }
        for (const int room = bay.freeSlots(); bay.freeSlots() == room;) {
            const int number = bay.top(from).number;
            int to = bestStackFor(bay, number, [from](int stack) { return stack != from; });
            if (opens && bay.limit(to) < number) {
                const int opened = openStackFor(playout, number, from);
                to = opened < 0 ? to : opened;
            }
            if (fills && bay.limit(to) >= number) {
                fillUnder(playout, number, {from, to});
            }
            playout.play({from, to});
        }
    }
    return true;
}

} // namespace

int styleCount(Task task) {
    return task == Task::Sort ? sortingStyleCount() : task == Task::Retrieve ? 2 : 1;
}

bool finish(Playout& playout, int style) {
    const Task task = playout.bay().task();
    if (task == Task::Sort) {
        return finishSorting(playout, style);
    }
    return finishRetrieval(playout, task == Task::Retrieve && style == 0, task == Task::Retrieve);
}

} // namespace poppush::yards
