// One place in a comparison: a solver's run, or a plan from a file or from practice.
#pragma once

#include "app/render/comparison/compared_plans.h"
#include "app/render/verdict.h"

#include <memory>

namespace poppush {

struct ComparedRun {
    enum class State { Waiting, Running, Done };

    KeptPlan kept;
    State state = State::Waiting;
    std::optional<int> moves;                 ///< Of a plan that reaches the goal; the best so far in a run.
    std::shared_ptr<const Timeline> timeline; ///< The legal moves; null without a plan.
    QString remark;                           ///< Why the plan fails, or what cut the run short.

    static ComparedRun waiting(const SolveOptions& options);
    /// Replays the plan, whatever its source.
    static ComparedRun done(KeptPlan kept, const Instance& instance);

    [[nodiscard]] bool isFromFile() const { return !kept.options; }
    /// How much of the nearer limit a run has used, from 0 to 1.
    [[nodiscard]] double shareOfLimits() const;
    [[nodiscard]] Verdict verdict(const LengthBounds& known) const;

    Q_DECLARE_TR_FUNCTIONS(ComparedRun)
};

} // namespace poppush
