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

Plan reversed(Plan plan) {
    std::reverse(plan.begin(), plan.end());
    for (Move& move : plan) {
        std::swap(move.from, move.to);
    }
    return plan;
}

} // namespace poppush
