// The edits that rearrange a whole board.
#include "app/session/edits_placing.h"

#include <poppush/inspect.h>

#include <QRandomGenerator>

#include <algorithm>
#include <ranges>

namespace poppush {

using namespace placing;

namespace {

template <class Predicate>
std::optional<int> randomStack(int stacks, QRandomGenerator& random, Predicate suits) {
    std::vector<int> suitable;
    for (int stack = 0; stack < stacks; ++stack) {
        if (suits(stack)) {
            suitable.push_back(stack);
        }
    }
    if (suitable.empty()) {
        return std::nullopt;
    }
    return suitable[random.bounded(static_cast<int>(suitable.size()))];
}

/// A move whose reverse is legal. It moves the same object twice in a row only if no other can move, since
/// one move would do as much.
std::optional<Move> randomMoveBack(const Rules& rules, const Arrangement& arrangement, int lastTarget,
                                   QRandomGenerator& random) {
    const auto stacks = static_cast<int>(arrangement.size());
    // Balls may start on any others, but discs should look like discs.
    const auto canPush = [&](int from, int to) {
        return rules.rule() == Rule::Same ? to != from && rules.hasRoom(arrangement, to)
                                          : rules.canDrop(arrangement, {from, to});
    };
    const auto canPop = [&](int from) {
        const Stack& stack = arrangement[from];
        const bool couldHaveCome =
            stack.size() == 1 || (stack.size() > 1 && rules.mayLieOn(rules.labelOf(stack.back()),
                                                                     rules.labelOf(stack[stack.size() - 2])));
        return couldHaveCome &&
               std::ranges::any_of(std::views::iota(0, stacks), [&](int to) { return canPush(from, to); });
    };
    std::optional<int> from =
        randomStack(stacks, random, [&](int stack) { return stack != lastTarget && canPop(stack); });
    from = from ? from : randomStack(stacks, random, canPop);
    if (!from) {
        return std::nullopt;
    }
    return Move{*from, *randomStack(stacks, random, [&](int to) { return canPush(*from, to); })};
}

void putLargestLowest(const Instance& instance, Arrangement& arrangement) {
    for (Stack& stack : arrangement) {
        std::ranges::stable_sort(stack, std::greater(),
                                 [&](ObjectId object) { return numberOf(instance, object); });
    }
}

/// One of the arrangements that the goal accepts.
Arrangement someEnd(const Instance& instance) {
    if (instance.match == Match::Retrieve) {
        refuse(Edits::tr("objects that have left cannot be moved back, so shuffle the start instead"));
    }
    Arrangement end = instance.match == Match::Sorted ? instance.start : instance.goal;
    if (instance.match == Match::Sorted) {
        putLargestLowest(instance, end);
    }
    for (const ObjectId object : freeObjectsOf(instance)) {
        const auto stack = std::ranges::find_if(
            instance.open, [&](int open) { return std::ssize(end[open]) < instance.depthOf(open); });
        if (stack == instance.open.end()) {
            refuse(Edits::tr("the open stacks lack room for the objects that the goal leaves out"));
        }
        end[*stack].push_back(object);
    }
    return end;
}

/// Tubes and yards keep their heights, and discs stand on larger ones.
Arrangement randomStart(const Instance& instance, QRandomGenerator& random) {
    Stack order;
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        order.push_back(object);
        std::swap(order.back(), order[random.bounded(object + 1)]);
    }
    const bool hasGoal = isDrawn(instance, Side::Goal);
    const bool keepsHeights = instance.rule == Rule::Same || !hasGoal;
    Arrangement start(instance.start.size());
    const auto hasRoom = [&](int stack) {
        return std::ssize(start[stack]) <
               (keepsHeights ? std::ssize(instance.start[stack]) : instance.depthOf(stack));
    };
    for (const ObjectId object : order) {
        start[*randomStack(instance.stackCount(), random, hasRoom)].push_back(object);
    }
    if (instance.rule == Rule::Smaller && hasGoal) {
        putLargestLowest(instance, start);
    }
    return start;
}

} // namespace

Instance Edits::sortGoal(Instance instance) {
    requireBoard(instance, Side::Goal);
    const std::vector<Position> goals = positionsAmong(instance.goal, instance.objectCount());
    std::vector<Stack> piles = pilesByName(instance);
    for (Stack& pile : piles) {
        std::erase_if(pile, [&](ObjectId object) { return goals[object].stack < 0; });
    }
    std::erase(piles, Stack());
    if (instance.rule == Rule::Smaller) {
        std::ranges::reverse(piles);
    }
    const bool oneEach = std::ssize(piles) <= instance.stackCount() &&
                         std::ranges::any_of(piles, [](const Stack& pile) { return pile.size() > 1; });
    instance.goal.assign(instance.stackCount(), {});
    int stack = 0;
    for (const Stack& pile : piles) {
        const auto height = std::ssize(instance.goal[stack]);
        const bool isDone = height > 0 && (oneEach || height + std::ssize(pile) > instance.depthOf(stack));
        stack += isDone && stack + 1 < instance.stackCount() ? 1 : 0;
        instance.goal[stack].insert(instance.goal[stack].end(), pile.begin(), pile.end());
    }
    makeRoom(instance, Side::Goal);
    return instance;
}

Instance Edits::shuffle(Instance instance, quint32 seed) {
    QRandomGenerator random(seed);
    const Rules rules(instance);
    const NamedStacks before = namesOf(instance, instance.start);
    for (int attempt = 0; attempt < 16; ++attempt) {
        instance.start = randomStart(instance, random);
        Arrangement opening = instance.start;
        rules.letLeave(opening);
        if (checkFeasibility(instance).feasible && !rules.isGoal(opening) &&
            namesOf(instance, instance.start) != before) {
            return instance;
        }
    }
    if (rules.hasExits()) {
        refuse(tr("no shuffle gave a start that needs a move and may be solved"));
    }
    // On a crowded board few arrangements can reach the goal, but every walk away from it can.
    const int moves = 10 * instance.objectCount() + random.bounded(1, 10);
    return scramble(std::move(instance), moves, random.generate());
}

Instance Edits::scramble(Instance instance, int moves, quint32 seed) {
    QRandomGenerator random(seed);
    instance.start = someEnd(instance);
    const Rules rules(instance);
    int lastTarget = -1;
    for (int made = 0; made < moves; ++made) {
        const std::optional<Move> move = randomMoveBack(rules, instance.start, lastTarget, random);
        if (!move && made > 0) {
            break; // Under Rule::Same, no move leads to some arrangements.
        }
        if (!move) {
            refuse(instance.names.empty() ? tr("there are no objects yet")
                                          : tr("no object can move, so add a stack first"));
        }
        Rules::carry(instance.start, *move);
        lastTarget = move->to;
    }
    return instance;
}

Instance Edits::copyStartToGoal(Instance instance) {
    requireBoard(instance, Side::Goal);
    instance.goal = instance.start;
    return validated(std::move(instance));
}

Instance Edits::swapSides(Instance instance) {
    requireBoard(instance, Side::Goal);
    if (const Stack free = freeObjectsOf(instance); !free.empty()) {
        refuse(tr("a start needs every object, and the goal leaves out %1")
                   .arg(QString::fromStdString(instance.names[free.front()])));
    }
    std::swap(instance.start, instance.goal);
    return validated(std::move(instance));
}

} // namespace poppush
