#include "core/best/yards/dealt_plan.h"

#include "core/best/quick_plan.h"

#include <poppush/inspect.h>

#include <numeric>

namespace poppush::yards {
namespace {

/// Layer by layer, the largest first. That takes a third fewer moves than stack by stack.
Instance withSortedGoal(const Instance& yard, const Rules& rules) {
    std::vector<ObjectId> objects(yard.names.size());
    std::iota(objects.begin(), objects.end(), 0);
    std::ranges::stable_sort(objects, std::greater{}, [&](ObjectId object) { return rules.labelOf(object); });
    Instance exact{yard.depth, Match::Exact, yard.names, yard.start, Arrangement(yard.start.size())};
    for (int index = 0; index < yard.objectCount(); ++index) {
        exact.names[index] = std::to_string(index);
        exact.goal[index % yard.stackCount()].push_back(objects[index]);
    }
    return exact;
}

/// Without the moves of those who have left by then.
Plan withoutLeavers(const Instance& yard, const Rules& rules, const Plan& plan) {
    Arrangement everyone = yard.start;
    Arrangement present = yard.start;
    rules.letLeave(present);
    Plan kept;
    for (const Move move : plan) {
        const ObjectId object = Rules::carry(everyone, move);
        if (!present[move.from].empty() && present[move.from].back() == object) {
            rules.apply(present, move);
            kept.push_back(move);
        }
    }
    return kept;
}

} // namespace

std::optional<Plan> planToSortedGoal(const Instance& instance, const Rules& rules) {
    if (rules.rule() != Rule::Free || !rules.offers({Property::EqualDepths})) {
        return std::nullopt;
    }
    const Instance exact = withSortedGoal(instance, rules);
    if (!checkFeasibility(exact).feasible) {
        return std::nullopt;
    }
    const Plan plan = quickPlan(exact);
    return rules.hasExits() ? withoutLeavers(instance, rules, plan) : plan;
}

} // namespace poppush::yards
