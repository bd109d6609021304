#include "app/compare/plan_words.h"

#include "app/drawing/fitted_name.h"
#include "app/drawing/quantities.h"

#include <cmath>

namespace poppush {

QString PlanWords::length(const PlanSet& plans, int lane, bool isBrief) {
    const QString moves = (isBrief ? Quantities::number : Quantities::moves)(plans.length(lane));
    if (!plans.lanes()[lane].reachesGoal) {
        return tr("Fails after %1").arg(moves);
    }
    const int excess = plans.length(lane) - plans.length(plans.best());
    return excess == 0 ? moves : tr("%1 (+%2)").arg(moves, Quantities::number(excess));
}

QString PlanWords::standing(const PlanSet& plans, int lane) {
    const std::vector<int> planned = plans.lanesWithPlans();
    if (planned.size() < 2) {
        return {};
    }
    for (const int other : planned) {
        if (other < lane && plans.trace(other).arrangements == plans.trace(lane).arrangements) {
            return tr("same as %1").arg(laneLetter(other));
        }
    }
    if (lane == plans.best()) {
        return tr("fewest");
    }
    return plans.differences(lane).empty() ? QString() : differenceCount(std::ssize(plans.differences(lane)));
}

QString PlanWords::position(const PlanSet& plans, int lane) {
    const Lane& shown = plans.lanes()[lane];
    const double position = plans.position(lane);
    if (position >= plans.length(lane)) {
        return shown.reachesGoal ? tr("Goal reached") : tr("Stopped short of the goal");
    }
    if (position == 0) {
        return tr("The start");
    }
    const auto number = static_cast<int>(std::ceil(position));
    const Timeline::Step& step = shown.timeline->step(number - 1);
    return tr("Move %1: %2 from %3 to %4")
        .arg(Quantities::number(number), isolatedName(shown.timeline->styles()[step.object].name),
             QString::number(step.move.from + 1), QString::number(step.move.to + 1));
}

QString PlanWords::difference(const PlanSet& plans, int lane, const Difference& difference) {
    const QString own = laneLetter(lane);
    const QString reference = laneLetter(plans.reference());
    const QString when = difference.own.from == 0
                             ? tr("at the start")
                             : tr("after its move %1").arg(Quantities::number(difference.own.from));
    const QString ownMoves = Quantities::moves(difference.own.length());
    const QString referenceMoves = Quantities::moves(difference.reference.length());
    if (!difference.meets) {
        return difference.own.length() == 0
                   ? tr("%1 stops %2, and %3 goes on for %4.").arg(own, when, reference, referenceMoves)
                   : tr("%1 parts from %2 %3, for good: %4 to its end, and %5 for %2.")
                         .arg(own, reference, when, ownMoves, referenceMoves);
    }
    if (difference.reference.length() == 0) {
        return tr("%1 goes round in a circle %2, and wastes %3.").arg(own, when, ownMoves);
    }
    if (difference.own.length() == 0) {
        return tr("%1 skips a circle of %2 that %3 makes.").arg(own, referenceMoves, reference);
    }
    if (plans.lanes()[lane].reachesGoal && difference.own.to == plans.length(lane)) {
        return tr("%1 parts from %2 %3, and meets it only at the goal, %4 later. %2 takes %5.")
            .arg(own, reference, when, ownMoves, referenceMoves);
    }
    return tr("%1 parts from %2 %3, and meets it %4 later. %2 takes %5.")
        .arg(own, reference, when, ownMoves, referenceMoves);
}

QString PlanWords::differenceCount(qint64 count) {
    return count == 1 ? tr("1 difference") : tr("%1 differences").arg(Quantities::number(count));
}

} // namespace poppush
