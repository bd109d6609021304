#include "core/model/problem.h"

#include <algorithm>

namespace poppush {

Problem::Problem(const Instance& instance, Rules instanceRules)
    : rules(std::move(instanceRules)), objectCount(instance.objectCount()), labelCount(rules.labelCount()),
      start(boardOf(instance.start)), goal(boardOf(instance.goal)) {
    rules.letLeave(start);
}

Board Problem::boardOf(const Arrangement& arrangement) const {
    Board board(static_cast<int>(arrangement.size()), std::clamp(objectCount, 1, rules.largestCapacity()));
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (const ObjectId object : arrangement[stack]) {
            board.push(stack, rules.labelOf(object));
        }
    }
    return board;
}

Arrangement Problem::arrangementOf(const Board& board) const {
    std::vector<Stack> unplaced(labelCount + 1);
    for (ObjectId object = 0; object < objectCount; ++object) {
        unplaced[rules.labelOf(object)].push_back(object);
    }
    Arrangement arrangement(board.stackCount());
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (const Label label : board.labels(stack)) {
            arrangement[stack].push_back(unplaced[label].back());
            unplaced[label].pop_back();
        }
    }
    return arrangement;
}

Instance restartedAt(const Instance& instance, const Arrangement& arrangement) {
    Instance rest = instance;
    rest.start = arrangement;
    if (instance.match != Match::Retrieve) {
        return rest;
    }
    std::vector<ObjectId> renumbered(instance.names.size(), -1);
    rest.names.clear();
    for (Stack& stack : rest.start) {
        for (ObjectId& object : stack) {
            renumbered[object] = rest.objectCount();
            rest.names.push_back(instance.names[object]);
            object = renumbered[object];
        }
    }
    if (rest.exit) {
        std::ranges::transform(*rest.exit, rest.exit->begin(),
                               [&](ObjectId object) { return renumbered[object]; });
        std::erase(*rest.exit, -1);
    }
    return rest;
}

Plan reversed(Plan plan) {
    std::reverse(plan.begin(), plan.end());
    for (Move& move : plan) {
        std::swap(move.from, move.to);
    }
    return plan;
}

} // namespace poppush
