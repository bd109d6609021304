// The edits that rearrange a whole board.
#include "app/session/edits_placing.h"

#include <poppush/inspect.h>

#include <QRandomGenerator>
#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <ranges>

namespace poppush {

using namespace placing;

namespace {

/// Sorts as people do: whatever the case, 2 before 10, and Z before AA among names made of letters alone.
QString sortKey(const std::string& name, bool areLetters) {
    static const QRegularExpression piece("([0-9]+)|[^0-9]+");
    const QString text = QString::fromStdString(name);
    QString key;
    for (const QRegularExpressionMatch& match :
         piece.globalMatch(text.normalized(QString::NormalizationForm_D).toCaseFolded())) {
        key += match.captured().rightJustified(areLetters || match.hasCaptured(1) ? maxNameLength : 0, '0');
    }
    return key + QChar(0) + text;
}

bool isLetters(const std::string& name) {
    return name.size() <= 3 && std::ranges::all_of(name, [](char c) { return c >= 'A' && c <= 'Z'; });
}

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

/// Moves the same object twice in a row only if no other can move, since one move would do as much.
std::optional<Move> randomMove(const Rules& rules, const Arrangement& arrangement, int lastTarget,
                               QRandomGenerator& random) {
    const auto stacks = static_cast<int>(arrangement.size());
    const auto canPop = [&](int from) {
        return rules.canLift(arrangement, from) &&
               std::ranges::any_of(std::views::iota(0, stacks), [&](int to) {
                   return rules.canDrop(arrangement, {from, to});
               });
    };
    std::optional<int> from =
        randomStack(stacks, random, [&](int stack) { return stack != lastTarget && canPop(stack); });
    from = from ? from : randomStack(stacks, random, canPop);
    if (!from) {
        return std::nullopt;
    }
    const auto canPush = [&](int stack) { return rules.canDrop(arrangement, {*from, stack}); };
    return Move{*from, *randomStack(stacks, random, canPush)};
}

} // namespace

Instance Edits::sortGoal(Instance instance) {
    const bool areLetters = std::ranges::all_of(instance.names, isLetters);
    std::map<QString, Stack> piles;
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        piles[sortKey(instance.names[object], areLetters)].push_back(object);
    }
    const bool oneEach = piles.size() < instance.names.size() && std::ssize(piles) <= instance.stackCount();
    instance.goal.assign(instance.stackCount(), {});
    auto stack = instance.goal.begin();
    for (const auto& [key, pile] : piles) {
        const bool isDone =
            oneEach ? !stack->empty()
                    : std::ssize(*stack) + std::ssize(pile) >
                          Rules::capacity(instance, static_cast<int>(stack - instance.goal.begin()));
        if (isDone && stack + 1 != instance.goal.end()) {
            ++stack;
        }
        stack->insert(stack->end(), pile.begin(), pile.end());
    }
    makeRoom(instance, Side::Goal);
    return instance;
}

Instance Edits::shuffle(Instance instance, quint32 seed) {
    QRandomGenerator random(seed);
    const Rules rules(instance);
    const NamedStacks before = namesOf(instance, instance.start);
    for (int attempt = 0; attempt < 16; ++attempt) {
        Stack order;
        for (ObjectId object = 0; object < instance.objectCount(); ++object) {
            order.push_back(object);
            std::swap(order.back(), order[random.bounded(object + 1)]);
        }
        Arrangement& start = instance.start;
        start.assign(start.size(), {});
        const auto hasRoom = [&](int stack) { return rules.hasRoom(start, stack); };
        for (const ObjectId object : order) {
            start[*randomStack(instance.stackCount(), random, hasRoom)].push_back(object);
        }
        if (checkFeasibility(instance).feasible && !rules.isGoal(start) &&
            namesOf(instance, start) != before) {
            return instance;
        }
    }
    // On a crowded board few arrangements can reach the goal, but every walk away from it can.
    const int moves = 10 * instance.objectCount() + random.bounded(1, 10);
    return scramble(std::move(instance), moves, random.generate());
}

Instance Edits::scramble(Instance instance, int moves, quint32 seed) {
    QRandomGenerator random(seed);
    instance.start = instance.goal;
    const Rules rules(instance);
    int lastTarget = -1;
    for (int made = 0; made < moves; ++made) {
        const std::optional<Move> move = randomMove(rules, instance.start, lastTarget, random);
        if (!move) {
            refuse(instance.names.empty() ? tr("there are no objects yet")
                                          : tr("no object can move, so add a stack first"));
        }
        rules.apply(instance.start, *move);
        lastTarget = move->to;
    }
    return instance;
}

Instance Edits::copyStartToGoal(Instance instance) {
    instance.goal = instance.start;
    return validated(std::move(instance));
}

Instance Edits::swapSides(Instance instance) {
    std::swap(instance.start, instance.goal);
    return validated(std::move(instance));
}

Instance Edits::startFrom(Instance instance, Arrangement arrangement) {
    instance.start = std::move(arrangement);
    return validated(std::move(instance));
}

} // namespace poppush
