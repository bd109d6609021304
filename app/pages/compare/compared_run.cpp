#include "app/pages/compare/compared_run.h"

#include "app/pages/compare/settings.h"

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

ComparedRun ComparedRun::done(KeptPlan kept, const Instance& instance) {
    ComparedRun entry;
    entry.state = State::Done;
    const Lane lane = laneOf(kept, instance);
    entry.timeline = lane.timeline;
    entry.moves = lane.reachesGoal ? std::optional(lane.timeline->length()) : std::nullopt;
    entry.remark = lane.note;
    entry.kept = std::move(kept);
    return entry;
}

double ComparedRun::shareOfLimits() const {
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
    if (!moves) {
        const bool gaveUp = kept.status != Status::Solved && kept.status != Status::Infeasible;
        return {{}, remark, gaveUp ? Tone::Warning : Tone::Bad, {}};
    }
    return Verdict::ofPlan(*moves, known);
}

} // namespace poppush
