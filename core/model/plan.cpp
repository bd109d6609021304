#include <poppush/plan.h>

#include "core/model/wording.h"

namespace poppush {
namespace {

std::string whyNotTheGoal(const Instance& instance, const Arrangement& end) {
    const std::vector<int> settled = settledCounts(instance, end);
    std::vector<ObjectId> unsettled;
    for (std::size_t stack = 0; stack < end.size(); ++stack) {
        unsettled.insert(unsettled.end(), end[stack].begin() + settled[stack], end[stack].end());
    }
    return "the plan ends before the goal: " + listOfNames(instance, unsettled) +
           (unsettled.size() == 1 ? " is" : " are") + " not settled";
}

} // namespace

std::optional<std::string> whyIllegal(const Arrangement& arrangement, int depth, Move move) {
    for (const int stack : {move.from, move.to}) {
        if (stack < 0 || stack >= std::ssize(arrangement)) {
            return "there is no " + stackName(stack);
        }
    }
    if (move.from == move.to) {
        return "an object cannot move from " + stackName(move.from) + " to the same stack";
    }
    if (arrangement[move.from].empty()) {
        return stackName(move.from) + " is empty";
    }
    if (std::ssize(arrangement[move.to]) >= depth) {
        return stackName(move.to) + " is full";
    }
    return std::nullopt;
}

ObjectId applyMove(Arrangement& arrangement, Move move) {
    const ObjectId object = arrangement[move.from].back();
    arrangement[move.from].pop_back();
    arrangement[move.to].push_back(object);
    return object;
}

Replay replay(const Instance& instance, const Plan& plan) {
    Replay result;
    result.end = instance.start;
    for (const Move move : plan) {
        if (const auto reason = whyIllegal(result.end, instance.depth, move)) {
            result.problem = "move " + std::to_string(result.legalMoves + 1) + " is illegal: " + *reason;
            return result;
        }
        applyMove(result.end, move);
        ++result.legalMoves;
    }
    result.reachesGoal = isGoal(instance, result.end);
    if (!result.reachesGoal) {
        result.problem = whyNotTheGoal(instance, result.end);
    }
    return result;
}

} // namespace poppush
