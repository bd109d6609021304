#include "app/render/verdict.h"

#include "app/render/quantities.h"

namespace poppush {

QString Verdict::stopReason(Status status) {
    switch (status) {
    case Status::TimeLimit: return tr("Stopped at the time limit");
    case Status::MemoryLimit: return tr("Stopped at the memory limit");
    default: return tr("Stopped");
    }
}

Verdict Verdict::ofPlan(qint64 length, int lowerBound, std::optional<int> bestLength) {
    if (length <= lowerBound) {
        return {Quantities::moves(length), tr("Proven shortest"), Tone::Good, {}};
    }
    const QString words = bestLength == lowerBound ? tr("%1 too long") : tr("At most %1 too long");
    return {Quantities::moves(length), words.arg(Quantities::moves(length - lowerBound)), Tone::Warning, {}};
}

Verdict Verdict::of(const SolveResult& result) {
    if (result.status == Status::Solved) {
        return ofPlan(std::ssize(result.plan), result.lowerBound);
    }
    if (result.status == Status::Infeasible) {
        return {tr("No plan"), tr("Impossible"), Tone::Bad,
                tr("Impossible: %1.").arg(QString::fromStdString(result.reason))};
    }
    const QString advice =
        result.status == Status::Cancelled
            ? tr("A plan exists, and needs at least %1.")
            : tr("A plan exists, and needs at least %1. Raise the limit, or choose a faster solver.");
    return {tr("No plan"), stopReason(result.status), Tone::Warning,
            advice.arg(Quantities::moves(result.lowerBound))};
}

Verdict Verdict::of(const Progress& progress) {
    if (progress.bestLength) {
        return {Quantities::moves(*progress.bestLength), tr("Improving…"), Tone::Neutral, {}};
    }
    return {tr("Searching…"), {}, Tone::Neutral, {}};
}

} // namespace poppush
