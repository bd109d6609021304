#include "core/constructive/plan_builder.h"

#include <utility>

namespace poppush {

void PlanBuilder::beginPhase(std::string name, PhaseOutline outline) {
    endPhase();
    outline_ = std::move(outline);
    phase_ = {std::move(name), static_cast<int>(result_.plan.size()), 0};
}

void PlanBuilder::pour(int from, int to, int count) {
    for (int moved = 0; moved < count; ++moved) {
        move(from, to);
    }
}

void PlanBuilder::move(int from, int to) {
    apply({from, to});

    // Never across phases: each must end in the arrangement that its name promises.
    Plan& plan = result_.plan;
    if (std::ssize(plan) == phase_.firstMove || plan.back().to != from) {
        plan.push_back({from, to});
    } else if (plan.back().from == to) {
        plan.pop_back();
    } else {
        plan.back().to = to;
    }
}

PhasedPlan PlanBuilder::finish() && {
    endPhase();
    return std::move(result_);
}

void PlanBuilder::endPhase() {
    phase_.moveCount = static_cast<int>(result_.plan.size()) - phase_.firstMove;
    if (phase_.moveCount > 0) {
        result_.phases.push_back(phase_);
        result_.outlines.push_back(outline_);
    }
}

} // namespace poppush
