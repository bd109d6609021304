// Feasibility in closed form, and the counting bound. The paper's kinds are decided at any number of stacks
// and any fullness, the others where a short argument will do.
#include <poppush/inspect.h>

#include "core/model/settling.h"
#include "core/model/validation.h"
#include "core/model/wording.h"

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr const char* roomToEmptyAnyStack =
    "there is room to empty any stack, so every arrangement can be reached";

/// Up the first stack and down the second. A move only shifts the border between the two.
Stack rowOfTwoStacks(const Arrangement& arrangement) {
    Stack row = arrangement[0];
    row.insert(row.end(), arrangement[1].rbegin(), arrangement[1].rend());
    return row;
}

Feasibility ofTwoStacks(const Instance& instance, const Rules& rules) {
    const Stack start = rowOfTwoStacks(instance.start);
    const Stack goal = rowOfTwoStacks(instance.goal);
    Feasibility result;
    for (std::size_t place = 0; place < start.size(); ++place) {
        if (!rules.fits(start[place], rules.goalOf(goal[place]))) {
            result.stuck.push_back(start[place]);
        }
    }
    result.feasible = result.stuck.empty();
    result.reason = "with two stacks, the order up stack 1 and down stack 2 never changes, and ";
    result.reason += result.feasible
                         ? "the goal keeps it"
                         : "the goal needs " + listOfNames(instance, result.stuck) + " elsewhere in it";
    return result;
}

std::vector<ObjectId> misplacedInLowest(const Instance& instance, const Rules& rules, int layers) {
    std::vector<ObjectId> misplaced;
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        for (int height = 0; height < layers; ++height) {
            if (!rules.fits(instance.start[stack][height], {stack, height})) {
                misplaced.push_back(instance.start[stack][height]);
            }
        }
    }
    return misplaced;
}

Feasibility ofOneStack(const Instance& instance, const Rules& rules) {
    Feasibility result;
    result.stuck = misplacedInLowest(instance, rules, instance.objectCount());
    result.feasible = result.stuck.empty();
    result.reason = result.feasible
                        ? "the start is already the goal"
                        : listOfNames(instance, result.stuck) + " can never move: there is only one stack";
    return result;
}

Feasibility ofManyStacks(const Instance& instance, const Rules& rules) {
    const int free = rules.freeSlots();
    const int frozen = std::max(0, rules.largestCapacity() - free);
    Feasibility result;
    if (frozen == 0) {
        result.reason = roomToEmptyAnyStack;
        return result;
    }
    result.stuck = misplacedInLowest(instance, rules, frozen);
    result.feasible = result.stuck.empty();
    const std::string cause = free == 0 ? "every slot is full"
                                        : "with only " + counted(free, "free slot") + ", the lowest " +
                                              (frozen == 1 ? "object" : counted(frozen, "object")) +
                                              " of a stack cannot be lifted out";
    result.reason = result.feasible ? cause + ", but the goal moves nothing that is stuck"
                                    : listOfNames(instance, result.stuck) + " can never move: " + cause;
    return result;
}

Feasibility impossible(std::string reason, std::vector<ObjectId> stuck = {}) {
    return {false, std::move(reason), std::move(stuck)};
}

std::optional<Feasibility> lackOfOpenRoom(const Instance& instance, const Rules& rules) {
    int room = 0;
    for (const int stack : instance.open) {
        room += rules.room(instance.goal, stack);
    }
    const int left = std::reduce(rules.spareCopies().begin(), rules.spareCopies().end());
    if (left <= room) {
        return std::nullopt;
    }
    return impossible("the goal leaves " + counted(left, "object") +
                      " to the open stacks, which have room for " + std::to_string(room));
}

/// No move can put an object on one that the rule forbids, so the start must have the pair already.
std::optional<Feasibility> forbiddenPair(const Instance& instance, const Rules& rules) {
    for (int tower = 0; tower < instance.stackCount() && rules.orderMatters(); ++tower) {
        const std::span<const Label> wanted = rules.wanted(tower);
        int count = static_cast<int>(wanted.size());
        while (count > 1 && rules.mayLieOn(wanted[count - 1], wanted[count - 2])) {
            --count;
        }
        const auto beginsSo = [&](const Stack& stack) {
            return std::ssize(stack) >= count &&
                   std::equal(wanted.begin(), wanted.begin() + count, stack.begin(),
                              [&](Label label, ObjectId object) { return label == rules.labelOf(object); });
        };
        if (count > 1 && (instance.match == Match::Anywhere ? std::ranges::none_of(instance.start, beginsSo)
                                                            : !beginsSo(instance.start[tower]))) {
            const Stack& goal = instance.goal[tower];
            return impossible("the goal has " + instance.names[goal[count - 1]] + " on " +
                                  instance.names[goal[count - 2]] + ", where the rule lets no move put it",
                              {goal[count - 1]});
        }
    }
    return std::nullopt;
}

/// The most of the stack that any goal could leave as it is.
int keptAtMost(const Instance& instance, const Rules& rules, int stack) {
    if (traitsOf(instance.match).fixesStacks) {
        std::vector<int> spare = rules.spareCopies();
        std::vector<int> missing(spare.size());
        return fittingCount(rules, instance.start, stack, spare, missing);
    }
    if (!traitsOf(instance.match).hasGoal) {
        return orderedCount(rules, instance.start, stack);
    }
    const Stack& objects = instance.start[stack];
    std::ptrdiff_t most = 0;
    for (int tower = 0; tower < instance.stackCount(); ++tower) {
        const auto differs = std::ranges::mismatch(objects, rules.wanted(tower), {},
                                                   [&](ObjectId object) { return rules.labelOf(object); });
        most = std::max(most, differs.in1 - objects.begin());
    }
    return static_cast<int>(most);
}

std::optional<Feasibility> frozenOutOfPlace(const Instance& instance, const Rules& rules) {
    std::vector<ObjectId> stuck;
    for (int stack = 0; stack < instance.stackCount() && !rules.hasExits(); ++stack) {
        if (const int frozen = frozenCount(rules, stack); frozen > 0) {
            if (const int kept = keptAtMost(instance, rules, stack); kept < frozen) {
                stuck.push_back(instance.start[stack][kept]);
            }
        }
    }
    if (stuck.empty()) {
        return std::nullopt;
    }
    return impossible(listOfNames(instance, stuck) + " can never move: the other stacks lack the room",
                      stuck);
}

bool hasLegalMove(const Rules& rules, const Arrangement& arrangement) {
    for (int from = 0; from < rules.stackCount(); ++from) {
        const bool canLift = rules.canLift(arrangement, from);
        for (int to = 0; to < rules.stackCount() && canLift; ++to) {
            if (rules.canDrop(arrangement, {from, to})) {
                return true;
            }
        }
    }
    return false;
}

Feasibility ofOtherKinds(const Instance& instance, const Rules& rules) {
    Arrangement opening = instance.start;
    const int free = rules.freeSlots() + static_cast<int>(rules.letLeave(opening).size());
    if (rules.isGoal(opening)) {
        return {
            true, rules.hasExits() ? "all can leave without a move" : "the start is already the goal", {}};
    }
    for (const auto obstacle : {lackOfOpenRoom, forbiddenPair, frozenOutOfPlace}) {
        if (std::optional<Feasibility> found = obstacle(instance, rules)) {
            return std::move(*found);
        }
    }
    if (!hasLegalMove(rules, opening)) {
        return impossible("no move is legal");
    }
    const bool stacksFreely = rules.rule() == Rule::Free || rules.rule() == Rule::Blockers;
    if (stacksFreely && rules.hasExits() && free >= rules.largestCapacity() - 1) {
        return {true, "there is room to dig out any object", {}};
    }
    if (stacksFreely && instance.stackCount() >= 3 && free >= rules.largestCapacity()) {
        return {true, roomToEmptyAnyStack, {}};
    }
    if (rules.rule() == Rule::Smaller && rules.offers({Property::OnePlaceEach, Property::ReversibleMoves}) &&
        instance.stackCount() >= 3 && instance.depth >= instance.objectCount() &&
        rules.offers({Property::EqualDepths}) && rules.labelCount() == instance.objectCount()) {
        return {true, "the discs are in order, and each stack can hold them all", {}};
    }
    return {true, "only a search can tell", {}, false};
}

} // namespace

Feasibility checkFeasibility(const Instance& instance) {
    const Rules rules(instance);
    if (!rules.offers(allProperties)) {
        return ofOtherKinds(instance, rules);
    }
    switch (instance.stackCount()) {
    case 1: return ofOneStack(instance, rules);
    case 2: return ofTwoStacks(instance, rules);
    default: return ofManyStacks(instance, rules);
    }
}

// The paper's lemma, with its constants kept. Of a start's goals with the same heights, all m! orders of
// the m movable objects can be reached. A move is one of at most b = stacks * (stacks - 1), so plans of up
// to L moves reach fewer than b^L * b / (b - 1) arrangements.
int countingBound(int stacks, int depth, int objects) {
    validateSize(stacks, depth, objects);
    if (stacks < 3) {
        return 0;
    }
    const int movable = objects - stacks * std::max(0, depth - (stacks * depth - objects));
    double logOrders = 0;
    for (int factor = 2; factor <= movable; ++factor) {
        logOrders += std::log(factor);
    }
    const double branching = stacks * (stacks - 1);
    const double moves = (logOrders - std::log(branching / (branching - 1))) / std::log(branching);
    constexpr double roundingMargin = 1e-6;
    return std::max(0, static_cast<int>(std::ceil(moves - roundingMargin)));
}

} // namespace poppush
