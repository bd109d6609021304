// The plain rules, which every plan is checked against. They repeat Rules on purpose, go by names, and call
// nothing that a solver calls, so that no mistake can be in both a plan and its check.
#include <poppush/plan.h>

#include "core/model/wording.h"

#include <algorithm>
#include <cstdlib>
#include <string_view>

namespace poppush {
namespace {

using Names = std::vector<std::string_view>;

long long numberOf(const Instance& instance, ObjectId object) {
    return std::strtoll(instance.names[object].c_str(), nullptr, 10);
}

/// An arrangement under the instance's rules.
class Referee {
public:
    Referee(const Instance& instance, Arrangement& arrangement) : instance_(instance), stacks_(arrangement) {
        if (instance.match != Match::Retrieve) {
            return;
        }
        std::vector<bool> isPresent(instance.names.size());
        for (const Stack& stack : arrangement) {
            for (const ObjectId object : stack) {
                isPresent[object] = true;
                waiting_.push_back(object);
            }
        }
        if (instance.exit) {
            waiting_.assign(instance.exit->rbegin(), instance.exit->rend());
            std::erase_if(waiting_, [&](ObjectId object) { return !isPresent[object]; });
        } else {
            std::ranges::sort(waiting_, std::greater{},
                              [&](ObjectId object) { return numberOf(instance, object); });
        }
    }

    [[nodiscard]] const std::vector<ObjectId>& waiting() const { return waiting_; }

    void letLeave() {
        while (!waiting_.empty()) {
            const auto stack = std::ranges::find_if(
                stacks_, [this](const Stack& objects) { return !objects.empty() && isNext(objects.back()); });
            if (stack == stacks_.end()) {
                return;
            }
            stack->pop_back();
            waiting_.pop_back();
        }
    }

    [[nodiscard]] std::optional<std::string> whyNot(Move move) const {
        const bool hasTarget = move.to >= 0 && move.to < std::ssize(stacks_);
        auto reason = whyIllegal(stacks_, hasTarget ? instance_.depthOf(move.to) : 0, move);
        if (!reason && instance_.rule != Rule::Free) {
            reason = whyAgainstRule(move);
        }
        return reason;
    }

private:
    [[nodiscard]] std::optional<std::string> whyAgainstRule(Move move) const {
        const Stack& source = stacks_[move.from];
        const Stack& target = stacks_[move.to];
        switch (instance_.rule) {
        case Rule::Free: break;
        case Rule::Smaller:
            if (!target.empty() && numberOf(instance_, source.back()) >= numberOf(instance_, target.back())) {
                return nameOf(source.back()) + " may go only on a larger number, not on " +
                       nameOf(target.back());
            }
            break;
        case Rule::Same:
            if (!target.empty() && nameOf(source.back()) != nameOf(target.back())) {
                return nameOf(source.back()) + " may go only on its like, not on " + nameOf(target.back());
            }
            break;
        case Rule::Blockers:
            if (waiting_.empty()) {
                return "nothing may move once all have left";
            }
            if (std::ranges::none_of(source, [this](ObjectId object) { return isNext(object); })) {
                return "only what lies on " + nameOf(waiting_.back()) + " may move, as it leaves next";
            }
            break;
        }
        return std::nullopt;
    }

    [[nodiscard]] const std::string& nameOf(ObjectId object) const { return instance_.names[object]; }
    [[nodiscard]] bool isNext(ObjectId object) const { return nameOf(object) == nameOf(waiting_.back()); }

    const Instance& instance_;
    Arrangement& stacks_;
    std::vector<ObjectId> waiting_; ///< Those who have yet to leave, the next one last.
};

std::vector<Names> namesIn(const Instance& instance, const Arrangement& arrangement) {
    std::vector<Names> named(arrangement.size());
    for (std::size_t stack = 0; stack < arrangement.size(); ++stack) {
        named[stack].reserve(arrangement[stack].size());
        for (const ObjectId object : arrangement[stack]) {
            named[stack].emplace_back(instance.names[object]);
        }
    }
    return named;
}

bool everyStackIsDone(const Instance& instance, const Arrangement& arrangement) {
    std::vector<Names> held = namesIn(instance, arrangement);
    std::vector<Names> wanted = namesIn(instance, instance.goal);
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        const bool isOpen = std::ranges::binary_search(instance.open, stack);
        if (held[stack].size() < wanted[stack].size() ||
            (!isOpen && held[stack].size() > wanted[stack].size())) {
            return false;
        }
        if (instance.match == Match::ByStack) {
            std::ranges::sort(held[stack]);
            std::ranges::sort(wanted[stack]);
        }
        if (instance.match == Match::ByStack
                ? !std::ranges::includes(held[stack], wanted[stack])
                : !std::equal(wanted[stack].begin(), wanted[stack].end(), held[stack].begin())) {
            return false;
        }
    }
    return true;
}

bool hasTheGoalsStacks(const Instance& instance, const Arrangement& arrangement) {
    std::vector<Names> held = namesIn(instance, arrangement);
    std::vector<Names> wanted = namesIn(instance, instance.goal);
    std::ranges::sort(held);
    std::ranges::sort(wanted);
    return held == wanted;
}

bool everyStackIsSorted(const Instance& instance, const Arrangement& arrangement) {
    return std::ranges::all_of(arrangement, [&](const Stack& stack) {
        return std::ranges::is_sorted(stack, std::greater{},
                                      [&](ObjectId object) { return numberOf(instance, object); });
    });
}

bool allCanLeave(const Instance& instance, Arrangement arrangement) {
    Referee referee(instance, arrangement);
    referee.letLeave();
    return referee.waiting().empty();
}

std::string whyNotTheGoal(const Instance& instance, const Arrangement& end, const Referee& referee) {
    std::vector<ObjectId> objects(referee.waiting().rbegin(), referee.waiting().rend());
    if (instance.match == Match::Retrieve) {
        return listOfNames(instance, objects) + (objects.size() == 1 ? " has" : " have") + " not left";
    }
    const std::vector<int> settled = settledCounts(instance, end);
    for (std::size_t stack = 0; stack < end.size(); ++stack) {
        objects.insert(objects.end(), end[stack].begin() + settled[stack], end[stack].end());
    }
    return listOfNames(instance, objects) + (objects.size() == 1 ? " is" : " are") + " not settled";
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

Arrangement openingOf(const Instance& instance) {
    Arrangement opening = instance.start;
    Referee(instance, opening).letLeave();
    return opening;
}

std::optional<std::string> whyIllegalIn(const Instance& instance, const Arrangement& arrangement, Move move) {
    Arrangement copy = arrangement;
    return Referee(instance, copy).whyNot(move);
}

ObjectId applyMoveIn(const Instance& instance, Arrangement& arrangement, Move move) {
    const ObjectId object = applyMove(arrangement, move);
    Referee(instance, arrangement).letLeave();
    return object;
}

bool isGoal(const Instance& instance, const Arrangement& arrangement) {
    switch (instance.match) {
    case Match::Exact:
    case Match::ByStack: return everyStackIsDone(instance, arrangement);
    case Match::Anywhere: return hasTheGoalsStacks(instance, arrangement);
    case Match::Sorted: return everyStackIsSorted(instance, arrangement);
    case Match::Retrieve: return allCanLeave(instance, arrangement);
    }
    return false;
}

Replay replay(const Instance& instance, const Plan& plan) {
    Replay result;
    result.end = instance.start;
    Referee referee(instance, result.end);
    referee.letLeave();
    for (const Move move : plan) {
        if (const auto reason = referee.whyNot(move)) {
            result.problem = "move " + std::to_string(result.legalMoves + 1) + " is illegal: " + *reason;
            return result;
        }
        applyMove(result.end, move);
        if (instance.match == Match::Retrieve) {
            referee.letLeave();
        }
        ++result.legalMoves;
    }
    result.reachesGoal = isGoal(instance, result.end);
    if (!result.reachesGoal) {
        result.problem = "the plan ends before the goal: " + whyNotTheGoal(instance, result.end, referee);
    }
    return result;
}

} // namespace poppush
