#include "app/compare/entry.h"

#include "app/compare/settings.h"
#include "app/playback/timeline.h"

#include <poppush/inspect.h>

#include <algorithm>

namespace poppush {
namespace {

QString capitalised(const std::string& clause) {
    const QString text = QString::fromStdString(clause);
    return text.left(1).toUpper() + text.mid(1);
}

} // namespace

Entry Entry::waiting(const SolveOptions& options) {
    Entry entry;
    entry.kept.label = labelOf(options);
    entry.kept.options = options;
    entry.kept.status = Status::Cancelled;
    entry.kept.isCompared = true;
    return entry;
}

Entry Entry::done(KeptPlan kept, const Instance& instance) {
    Entry entry;
    entry.state = State::Done;
    if (kept.status == Status::Infeasible) {
        entry.remark = tr("Impossible: %1").arg(QString::fromStdString(checkFeasibility(instance).reason));
    } else if (kept.status != Status::Solved) {
        entry.remark = Verdict::stopReason(kept.status);
    } else {
        const Replay outcome = replay(instance, kept.plan);
        const Plan legal(kept.plan.begin(), kept.plan.begin() + outcome.legalMoves);
        entry.timeline = std::make_shared<Timeline>(instance, legal, kept.phases);
        entry.moves = outcome.reachesGoal ? std::optional(outcome.legalMoves) : std::nullopt;
        entry.remark = capitalised(outcome.problem);
    }
    entry.kept = std::move(kept);
    return entry;
}

RunCost Entry::cost() const {
    const Statistics& spent = kept.statistics;
    if (isFromFile() || spent.seconds <= 0) {
        return {};
    }
    return {solverOf(*kept.options).searches ? std::optional<qint64>(spent.expanded) : std::nullopt,
            spent.seconds, spent.memoryBytes > 0 ? std::optional<qint64>(spent.memoryBytes) : std::nullopt,
            kept.options->timeLimitSeconds};
}

double Entry::shareOfLimits() const {
    const double megabytes = static_cast<double>(kept.statistics.memoryBytes) / (1024 * 1024);
    return std::min(1.0, std::max(kept.statistics.seconds / kept.options->timeLimitSeconds,
                                  megabytes / kept.options->memoryLimitMegabytes));
}

Verdict Entry::verdict(int lowerBound, std::optional<int> fewestMoves) const {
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
    if (*moves > 0 && lowerBound == 0) {
        return {{}, tr("Reaches the goal"), Tone::Neutral, {}};
    }
    return Verdict::ofPlan(*moves, lowerBound, fewestMoves);
}

} // namespace poppush
