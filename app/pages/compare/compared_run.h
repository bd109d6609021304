// One place in a comparison: a solver's run, or a plan from a file or from practice.
#pragma once

#include "app/pages/compare/plan_source.h"
#include "app/render/comparison/compared_plans.h"
#include "app/render/verdict.h"

#include <memory>

namespace poppush {

struct ComparedRun {
    /// A solver waits and runs, and a file is read. Either's plan is in the document from the time it is
    /// replayed.
    enum class State { Waiting, Running, Reading, Replaying, Done };

    KeptPlan kept;
    State state = State::Waiting;
    std::optional<int> moves;                 ///< Of a plan that reaches the goal; the best so far in a run.
    std::optional<qint64> travel;             ///< Of the crane, in a plan that reaches the goal.
    std::shared_ptr<const Timeline> timeline; ///< The legal moves; null without a plan.
    QString remark;                           ///< Why the plan fails, or what cut the run short.
    PlanSource source;                        ///< Of a plan that is being read.
    QString report;                           ///< What the user's program did wrong, or how a plan was read.
    double share = 0;                         ///< Of the reading or the replay.

    static ComparedRun waiting(const SolveOptions& options);
    static ComparedRun reading(const PlanSource& source);
    static ComparedRun replaying(KeptPlan kept, const QString& remark = {});

    [[nodiscard]] bool isFromFile() const { return !kept.options; }
    [[nodiscard]] bool isKept() const { return state == State::Replaying || state == State::Done; }
    [[nodiscard]] bool isInPreparation() const {
        return state == State::Reading || state == State::Replaying;
    }
    /// Reads the file if there is one, and replays the plan. For any thread. Throws InputError. A plan that
    /// needs a preview first stays in the state Reading.
    [[nodiscard]] ComparedRun prepared(const Instance& instance, QStringList& notices,
                                       const ProgressSink& onProgress) const;
    /// From 0 to 1; for a run, how much of the nearer limit it has used. Nothing if no work is under way.
    [[nodiscard]] std::optional<double> progress() const;
    [[nodiscard]] Verdict verdict(const LengthBounds& known) const;

    Q_DECLARE_TR_FUNCTIONS(ComparedRun)
};

} // namespace poppush
