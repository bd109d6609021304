#include "app/pages/compare/compared_run.h"

#include "app/files/instances/kept_plans.h"
#include "app/pages/compare/settings.h"
#include "core/analysis/plan_economy.h"

#include <algorithm>

namespace poppush {

ComparedRun ComparedRun::waiting(const SolveOptions& options) {
    ComparedRun entry;
    entry.kept.label = labelOf(options);
    entry.kept.options = options;
    entry.kept.status = Status::Cancelled;
    entry.kept.isCompared = true;
    return entry;
}

ComparedRun ComparedRun::reading(const PlanSource& source) {
    ComparedRun entry;
    entry.state = State::Reading;
    entry.kept.label = source.name();
    entry.source = source;
    return entry;
}

ComparedRun ComparedRun::replaying(KeptPlan kept, const QString& remark) {
    ComparedRun entry;
    entry.state = State::Replaying;
    entry.kept = std::move(kept);
    entry.kept.isCompared = true;
    entry.remark = remark;
    return entry;
}

ComparedRun ComparedRun::prepared(const Instance& instance, QStringList& notices,
                                  const ProgressSink& onProgress) const {
    const double readingShare = state == State::Reading ? 0.6 : 0;
    ComparedRun entry = *this;
    if (state == State::Reading) {
        PlanFile file;
        try {
            file = source.read(instance, partOf(onProgress, 0, readingShare));
        } catch (const AmbiguousPlan&) {
            return entry;
        }
        if (file.isGuessed && !source.choices) {
            return entry;
        }
        notices = ReadingWords::notices(file);
        entry = replaying(keptPlanOf(kept.label, std::move(file)));
        if (source.choices) { // The preview has shown them, so they need not interrupt.
            entry.report = std::exchange(notices, {}).join(' ');
        }
    }
    const Lane lane = laneOf(entry.kept, instance, partOf(onProgress, readingShare, 1));
    entry.state = State::Done;
    entry.timeline = lane.timeline;
    entry.remark = remark.isEmpty() ? lane.note : remark;
    // Asked of the plan, which keeps the answer for the window's thread.
    if (lane.timeline && entry.kept.plan.reachesGoal(instance)) {
        entry.moves = lane.timeline->length();
        entry.travel = craneTravel(entry.kept.plan.moves());
    }
    return entry;
}

std::optional<double> ComparedRun::progress() const {
    if (state != State::Running) {
        return isInPreparation() ? std::optional(share) : std::nullopt;
    }
    const double megabytes = static_cast<double>(kept.statistics.memoryBytes) / (1024 * 1024);
    return std::min(1.0, std::max(kept.statistics.seconds / kept.options->timeLimitSeconds,
                                  megabytes / kept.options->memoryLimitMegabytes));
}

Verdict ComparedRun::verdict(const LengthBounds& known) const {
    using Tone = Verdict::Tone;
    if (state == State::Waiting) {
        return {{}, tr("Waiting for its turn"), Tone::Neutral, {}};
    }
    if (state == State::Running) {
        return {{}, moves ? tr("Improving…") : tr("Searching…"), Tone::Neutral, {}};
    }
    if (isInPreparation()) {
        return {{}, state == State::Reading ? tr("Reading…") : tr("Replaying…"), Tone::Neutral, {}};
    }
    if (!moves) {
        const bool gaveUp = kept.status != Status::Solved && kept.status != Status::Infeasible;
        return {{}, remark, gaveUp ? Tone::Warning : Tone::Bad, {}};
    }
    return Verdict::ofPlan(*moves, known);
}

} // namespace poppush
