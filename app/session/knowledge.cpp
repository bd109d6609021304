#include "app/session/knowledge.h"

#include "core/model/rules.h"

#include <poppush/plan.h>

#include <algorithm>
#include <utility>

namespace poppush {

KeptPlan keptPlanOf(const QString& label, const SolveOptions& options, const SolveResult& result) {
    return {label, options, result.status, result.plan, result.phases, result.statistics};
}

void Knowledge::reset(const InstanceFile& file) {
    revision_ = Revision{static_cast<quint64>(revision_) + 1};
    instance_ = file.instance;
    feasibility_ = checkFeasibility(instance_);
    bounds_ = {0, Rules(instance_).isGoal(openingOf(instance_)) ? std::optional(0) : std::nullopt};
    prover_.clear();
    bestPlan_.reset();
    for (const KeptPlan& kept : file.plans) {
        take(kept);
    }
    emit outdated();
    emit changed();
}

void Knowledge::learn(Revision revision, const LengthBounds& found, const QString& prover) {
    if (revision != revision_) {
        return;
    }
    // An equal bound takes the credit only if its search was asked for, and has a plan that meets it.
    const bool isCredited = found.lower > bounds_.lower ||
                            (found.lower == bounds_.lower && found.isProven() && !prover.isEmpty());
    const bool hasNewProver = isCredited && std::exchange(prover_, prover) != prover;
    if (take(found) || hasNewProver) {
        emit changed();
    }
}

void Knowledge::learn(Revision revision, const KeptPlan& plan) {
    if (revision == revision_ && take(plan)) {
        emit changed();
    }
}

void Knowledge::learnImpossible(Revision revision, const std::string& reason) {
    if (revision == revision_ && !feasibility_.decided) {
        feasibility_ = {false, reason, {}};
        bounds_ = {};
        prover_.clear();
        emit changed();
    }
}

bool Knowledge::take(const LengthBounds& found) {
    const LengthBounds before = bounds_;
    if (feasibility_.feasible) {
        bounds_.lower = std::max(bounds_.lower, found.lower);
        if (found.best && (!bounds_.best || *found.best < *bounds_.best)) {
            bounds_.best = found.best;
        }
        if (found.best && !feasibility_.decided) {
            feasibility_ = {true, "a search has found a plan", {}};
        }
    }
    return bounds_ != before;
}

bool Knowledge::take(const KeptPlan& kept) {
    const bool isShorter = !bestPlan_ || kept.plan.size() < bestPlan_->plan.size();
    if (kept.status != Status::Solved || !isShorter || !kept.plan.reachesGoal(instance_)) {
        return false;
    }
    bestPlan_ = std::make_shared<KeptPlan>(kept);
    take(LengthBounds{0, static_cast<int>(kept.plan.size())});
    return true;
}

} // namespace poppush
