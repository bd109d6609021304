// What the views of a comparison say about a lane.
#pragma once

#include "app/render/comparison/compared_plans.h"

#include <QCoreApplication>

namespace poppush {

class PlanWords {
    Q_DECLARE_TR_FUNCTIONS(PlanWords)

public:
    /// "17 moves (+3)", or in brief "17 (+3)".
    static QString length(const ComparedPlans& plans, int lane, bool isBrief);
    /// "fewest", "same as ▲" or "2 differences".
    static QString standing(const ComparedPlans& plans, int lane);
    /// Where a lane with a plan is after so many moves: "Move 3: cola, stack 1 → 2". In brief, without the
    /// number.
    static QString position(const Lane& shown, double position, bool isBrief = false);
    static QString difference(const ComparedPlans& plans, int lane, const Difference& difference);
    static QString differenceCount(qint64 count);
    /// For plans that never part.
    static QString noDifference(const ComparedPlans& plans);

private:
    /// "▲ fails 3 moves later".
    static QString ending(const ComparedPlans& plans, int lane, const MoveRange& rest);
};

} // namespace poppush
