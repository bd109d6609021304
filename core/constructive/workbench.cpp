#include "core/constructive/workbench.h"

#include <utility>

namespace poppush {

void Workbench::beginPhase(std::string name, PhaseOutline outline) {
    endPhase();
    outline_ = std::move(outline);
    phase_ = {std::move(name), static_cast<int>(result_.plan.size()), 0};
}

void Workbench::pour(int from, int to, int count) {
    for (int moved = 0; moved < count; ++moved) {
        move(from, to);
    }
}

void Workbench::move(int from, int to) {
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

PhasedPlan Workbench::finish() && {
    endPhase();
    return std::move(result_);
}

void Workbench::endPhase() {
    phase_.moveCount = static_cast<int>(result_.plan.size()) - phase_.firstMove;
    if (phase_.moveCount > 0) {
        result_.phases.push_back(phase_);
        result_.outlines.push_back(outline_);
    }
}

} // namespace poppush
