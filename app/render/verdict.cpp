#include "app/render/verdict.h"

#include "app/render/quantities.h"

#include <algorithm>

namespace poppush {

QString Verdict::stopReason(Status status) {
    switch (status) {
    case Status::Failed: return tr("Stopped by a fault in your program");
    case Status::TimeLimit: return tr("Stopped at the time limit");
    case Status::MemoryLimit: return tr("Stopped at the memory limit");
    default: return tr("Stopped");
    }
}

QString Verdict::faultOf(const SolveResult& result) {
    const QString reason = QString::fromStdString(result.status == Status::Infeasible ? "" : result.reason);
    return reason.left(1).toUpper() + reason.mid(1);
}

QString Verdict::proverName(const QString& prover) {
    return prover.isEmpty() ? tr("the background search") : prover.simplified();
}

QString Verdict::basis(const LengthBounds& known, const QString& prover) {
    if (known.lower == 0) {
        return tr("A verdict is on one plan, not on its solver.");
    }
    return tr("A verdict is on one plan, not on its solver. Every plan needs at least %1: proven by %2.")
        .arg(Quantities::moves(known.lower), proverName(prover));
}

Verdict Verdict::ofPlan(qint64 length, const LengthBounds& known) {
    if (length <= known.lower) {
        return {Quantities::moves(length), tr("Proven shortest"), Tone::Good, {}};
    }
    if (known.lower == 0 && !known.isProven()) {
        return {Quantities::moves(length), tr("Reaches the goal"), Tone::Neutral, {}};
    }
    const QString words = known.isProven() ? tr("%1 too long") : tr("At most %1 too long");
    return {Quantities::moves(length), words.arg(Quantities::moves(length - known.lower)), Tone::Warning, {}};
}

Verdict Verdict::of(const SolveResult& result, const LengthBounds& known, bool isDecided) {
    if (result.status == Status::Solved) {
        return ofPlan(std::ssize(result.plan), known);
    }
    if (result.status == Status::Infeasible) {
        return {tr("No plan"), tr("Impossible"), Tone::Bad,
                tr("Impossible: %1.").arg(QString::fromStdString(result.reason))};
    }
    if (const QString fault = faultOf(result); !fault.isEmpty()) {
        return {tr("Not solved"), stopReason(result.status), Tone::Warning, fault.section('\n', 0, 0) + '.'};
    }
    QString advice = isDecided || known.best
                         ? tr("A plan exists, and needs at least %1.")
                         : tr("There may be no plan. If there is one, it needs at least %1.");
    if (result.status != Status::Cancelled) {
        advice += tr(" Raise the limit, or choose a faster solver.");
    }
    return {tr("Not solved"), stopReason(result.status), Tone::Warning,
            advice.arg(Quantities::moves(std::max(1, known.lower)))};
}

Verdict Verdict::of(const Progress& progress) {
    if (progress.bestLength) {
        return {Quantities::moves(*progress.bestLength), tr("Improving…"), Tone::Neutral, {}};
    }
    return {tr("Searching…"), {}, Tone::Neutral, {}};
}

} // namespace poppush
