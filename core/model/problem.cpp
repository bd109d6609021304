#include "core/model/problem.h"

#include <algorithm>

namespace poppush {
namespace {

std::vector<Label> labelsOf(const Instance& instance, const Rules& rules) {
    std::vector<Label> labels(instance.names.size());
    Label label = 0;
    for (const Stack& stack : instance.goal) {
        for (const ObjectId object : stack) {
            if (rules.orderMatters() || object == stack.front()) {
                ++label;
            }
            labels[object] = label;
        }
    }
    return labels;
}

} // namespace

Problem::Problem(const Instance& instance, Rules instanceRules)
    : rules(std::move(instanceRules)), objectCount(instance.objectCount()),
      labelOf(labelsOf(instance, rules)), labelCount(labelOf.empty() ? 0 : std::ranges::max(labelOf)),
      start(boardOf(instance.start)), goal(boardOf(instance.goal)) {}

Board Problem::boardOf(const Arrangement& arrangement) const {
    Board board(static_cast<int>(arrangement.size()), std::clamp(objectCount, 1, rules.largestCapacity()));
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (const ObjectId object : arrangement[stack]) {
            board.push(stack, labelOf[object]);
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
