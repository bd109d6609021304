// What a result means, in a student's words.
#pragma once

#include "app/session/knowledge.h"

#include <QCoreApplication>
#include <QString>

namespace poppush {

struct Verdict {
    enum class Tone { Neutral, Good, Warning, Bad };

    QString headline; ///< "15 moves"
    QString badge;    ///< "Proven shortest"
    Tone tone = Tone::Neutral;
    QString advice; ///< Where there is no plan: why, or what to try.

    /// Where the bounds meet, the excess is exact.
    static Verdict ofPlan(qint64 length, const LengthBounds& known);
    /// `isDecided` as in Feasibility: without it, a search that gives up leaves open whether there is a plan.
    static Verdict of(const SolveResult& result, const LengthBounds& known, bool isDecided);
    /// Of a search that is still running.
    static Verdict of(const Progress& progress);
    /// "Breadth-first search", or what stands for Knowledge::prover() if that is empty.
    static QString proverName(const QString& prover);
    /// For under a table of verdicts: what they rest on, and that they are no promise of a solver.
    static QString basis(const LengthBounds& known, const QString& prover);
    /// "Stopped at the time limit"
    static QString stopReason(Status status);
    /// What the user's own program did wrong, with the last of its standard error. Empty if nothing.
    static QString faultOf(const SolveResult& result);

    Q_DECLARE_TR_FUNCTIONS(Verdict)
};

} // namespace poppush
