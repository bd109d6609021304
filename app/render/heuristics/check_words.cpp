#include "app/render/heuristics/check_words.h"

#include "app/render/quantities.h"

#include <QLocale>

namespace poppush {

QString CheckWords::headline(const HeuristicCheck& check) {
    if (check.overestimate) {
        return tr("Not admissible, and so not consistent");
    }
    if (check.complete) {
        return check.drop ? tr("Admissible on this instance, but not consistent")
                          : tr("Admissible and consistent on this instance");
    }
    return check.drop          ? tr("Not consistent, but no overestimate was found")
           : check.states == 1 ? tr("No fault found in 1 state")
                               : tr("No fault found in %1 states").arg(Quantities::number(check.states));
}

QString CheckWords::basis(const HeuristicCheck& check) {
    const QString states =
        check.states == 1 ? tr("1 state") : tr("%1 states").arg(Quantities::number(check.states));
    if (check.complete) {
        return tr("The check walked all that the start leads to: %1.").arg(states);
    }
    const QString end = check.stoppedBy == Status::Cancelled     ? tr("The check was stopped after %1.")
                        : check.stoppedBy == Status::MemoryLimit ? tr("The check ran out of memory after %1.")
                                                                 : tr("The check ran out of time after %1.");
    return end.arg(states) + ' ' +
           (check.overestimate ? tr("A smaller counterexample may lie among the rest.")
                               : tr("Nothing is known of the rest."));
}

QString CheckWords::estimate(double value) {
    return QLocale().toString(value, 'g', 9);
}

QString CheckWords::movesLeft(const Overestimate& overestimate) {
    const QString moves = Quantities::moves(overestimate.movesLeft);
    return overestimate.isProven ? moves : tr("at most %1").arg(moves);
}

QString CheckWords::fault(const Overestimate& overestimate) {
    return overestimate.movesLeft == 0 ? tr("The estimate is %1, but this is a goal, where it must be 0.")
                                             .arg(estimate(overestimate.estimate))
                                       : tr("The estimate is %1, but the goal is %2 away.")
                                             .arg(estimate(overestimate.estimate), movesLeft(overestimate));
}

QString CheckWords::fault(const EstimateDrop& drop) {
    return tr("The move from stack %1 to stack %2 lowers the estimate from %3 to %4. One move may lower it "
              "by 1 at most.")
        .arg(drop.move.from + 1)
        .arg(drop.move.to + 1)
        .arg(estimate(drop.before), estimate(drop.after));
}

QString CheckWords::outcome(const SolveResult& result) {
    switch (result.status) {
    case Status::Solved: {
        const QString moves = Quantities::moves(std::ssize(result.plan));
        return result.optimal ? tr("%1, proven shortest").arg(moves) : moves;
    }
    case Status::Infeasible: return tr("no plan exists");
    case Status::TimeLimit: return tr("none: out of time");
    case Status::MemoryLimit: return tr("none: out of memory");
    case Status::Failed: return tr("none: the program failed");
    case Status::Cancelled: break;
    }
    return tr("none: stopped");
}

} // namespace poppush
