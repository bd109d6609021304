// The plain rules, which every plan is checked against. They repeat Rules on purpose and call nothing that a
// solver calls, so that no mistake can be in both a plan and its check.
#include <poppush/plan.h>

#include "core/model/wording.h"

namespace poppush {
namespace {

bool isWanted(Match match, Position goal, Position place) {
    switch (match) {
    case Match::Exact: return goal == place;
    case Match::ByStack: return goal.stack == place.stack;
    }
    return false;
}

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

std::vector<int> settledCounts(const Instance& instance, const Arrangement& arrangement) {
    std::vector<Position> goals(instance.names.size());
    for (int stack = 0; stack < std::ssize(instance.goal); ++stack) {
        for (int height = 0; height < std::ssize(instance.goal[stack]); ++height) {
            goals[instance.goal[stack][height]] = {stack, height};
        }
    }
    std::vector<int> counts(arrangement.size());
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        for (const ObjectId object : arrangement[stack]) {
            if (!isWanted(instance.match, goals[object], {stack, counts[stack]})) {
                break;
            }
            ++counts[stack];
        }
    }
    return counts;
}

bool isGoal(const Instance& instance, const Arrangement& arrangement) {
    int settled = 0;
    for (const int count : settledCounts(instance, arrangement)) {
        settled += count;
    }
    return settled == instance.objectCount();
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
