#include "app/render/comparison/plan_words.h"

#include "app/render/plans/move_words.h"
#include "app/render/quantities.h"

#include <algorithm>
#include <cmath>

namespace poppush {

QString PlanWords::length(const ComparedPlans& plans, int lane, bool isBrief) {
    const QString moves = (isBrief ? Quantities::number : Quantities::moves)(plans.length(lane));
    if (!plans.lanes[lane].reachesGoal) {
        return tr("Fails after %1").arg(moves);
    }
    const int excess = plans.length(lane) - plans.length(plans.best);
    return excess == 0 ? moves : tr("%1 (+%2)").arg(moves, Quantities::number(excess));
}

QString PlanWords::standing(const ComparedPlans& plans, int lane) {
    const std::vector<int>& planned = plans.planned;
    if (planned.size() < 2) {
        return {};
    }
    for (const int other : planned) {
        if (other < lane && plans.lanes[other].reachesGoal == plans.lanes[lane].reachesGoal &&
            plans.histories[other]->arrangements == plans.histories[lane]->arrangements) {
            return tr("same as %1").arg(plans.glyph(other));
        }
    }
    if (lane == plans.best) {
        return tr("fewest");
    }
    return plans.differences[lane].empty() ? QString() : differenceCount(std::ssize(plans.differences[lane]));
}

QString PlanWords::position(const Lane& shown, double position, bool isBrief) {
    if (position >= shown.timeline->length()) {
        return shown.reachesGoal ? tr("Goal reached") : tr("Stopped short of the goal");
    }
    if (position == 0) {
        return tr("The start");
    }
    const auto number = static_cast<int>(std::ceil(position));
    const Timeline::Step& step = shown.timeline->step(number - 1);
    const QString route = tr("%1, stack %2 → %3")
                              .arg(nameInSentence(shown.timeline->styles()[step.object].name),
                                   QString::number(step.move.from + 1), QString::number(step.move.to + 1));
    return isBrief ? route : tr("Move %1: %2").arg(Quantities::number(number), route);
}

QString PlanWords::difference(const ComparedPlans& plans, int lane, const Difference& difference) {
    const QString own = plans.glyph(lane);
    const QString reference = plans.glyph(plans.reference);
    const bool isAtStart = difference.own.from == 0;
    const QString number = Quantities::number(difference.own.from);
    const QString ownMoves = Quantities::moves(difference.own.length());
    const QString referenceMoves = Quantities::moves(difference.reference.length());
    const QString parting = isAtStart
                                ? tr("Plan %1 parts from %2 at the start.").arg(own, reference)
                                : tr("Plan %1 parts from %2 after its move %3.").arg(own, reference, number);
    if (!difference.meets) {
        const QString ends = tr("%1, and %2.")
                                 .arg(ending(plans, lane, difference.own),
                                      ending(plans, plans.reference, difference.reference));
        return difference.own.length() == 0 ? tr("Plan %1").arg(ends)
                                            : tr("%1 They never meet: %2").arg(parting, ends);
    }
    // Else a short cut of a plan that fails would read as a gain.
    const QString caveat = plans.lanes[lane].reachesGoal ? QString() : tr(" But %1 fails later.").arg(own);
    if (difference.own.length() == 0) {
        return tr("Plan %1 skips a circle of %2 that %3 makes.").arg(own, referenceMoves, reference) + caveat;
    }
    if (difference.reference.length() == 0) {
        return isAtStart ? tr("Plan %1 begins with a circle, and wastes %2.").arg(own, ownMoves)
                         : tr("Plan %1 goes round in a circle after its move %2, and wastes %3.")
                               .arg(own, number, ownMoves);
    }
    const bool endsAtGoal = plans.lanes[lane].reachesGoal && difference.own.to == plans.length(lane);
    const QString outcome = endsAtGoal ? tr("They meet at the goal: %1 takes %2, and %3 takes %4.")
                                       : tr("To meet again, %1 takes %2, and %3 takes %4.");
    return parting + ' ' + outcome.arg(own, ownMoves, reference, referenceMoves) + caveat;
}

QString PlanWords::ending(const ComparedPlans& plans, int lane, const MoveRange& rest) {
    const bool reachesGoal = plans.lanes[lane].reachesGoal;
    if (rest.length() == 0) {
        return (reachesGoal ? tr("%1 is at the goal") : tr("%1 fails here")).arg(plans.glyph(lane));
    }
    return (reachesGoal ? tr("%1 reaches the goal in %2") : tr("%1 fails %2 later"))
        .arg(plans.glyph(lane), Quantities::moves(rest.length()));
}

QString PlanWords::noDifference(const ComparedPlans& plans) {
    const auto failed =
        std::ranges::find(plans.planned, false, [&plans](int lane) { return plans.lanes[lane].reachesGoal; });
    return failed == plans.planned.end() || plans.best < 0
               ? tr("The plans are the same, move for move.")
               : tr("The legal moves are the same, but plan %1 fails.").arg(plans.glyph(*failed));
}

QString PlanWords::differenceCount(qint64 count) {
    return count == 1 ? tr("1 difference") : tr("%1 differences").arg(Quantities::number(count));
}

} // namespace poppush
