// Plans for one instance, each in a lane, measured against a reference plan and put on one clock.
#pragma once

#include "app/files/instances/instance_file.h"
#include "app/render/comparison/plan_marks.h"
#include "app/render/plans/timeline.h"
#include "core/analysis/plan_clock.h"

#include <memory>

namespace poppush {

inline constexpr int maxComparedSettings = 6;

/// What a solver spent on a plan. A figure that does not apply is missing, as are all for a plan from a file.
struct RunCost {
    std::optional<qint64> expanded;
    std::optional<double> seconds;
    std::optional<qint64> memoryBytes;
    std::optional<double> timeLimitSeconds;
};

struct Lane {
    QString label;
    /// The legal moves only. Null for a solver that waits, runs or gave up.
    std::shared_ptr<const Timeline> timeline;
    QString note; ///< "Searching…", why there is no plan, or the first bad move.
    bool reachesGoal = false;
    RunCost cost = {};
    int mark = anyMark; ///< ComparedPlans gives it another if two lanes want the same.
};

RunCost costOf(const KeptPlan& kept);
/// Replays the plan, whatever its source.
Lane laneOf(const KeptPlan& kept, const Instance& instance, const ProgressSink& onProgress = {});
/// "A", "B", "C" ..., for tables in files. On screen a lane has its mark.
QString laneLetter(int index);

/// It is shared as a constant, so any thread may paint it.
struct ComparedPlans {
    /// The reference is the lane with the timeline `chosen`, or else the best. What `earlier` has worked out
    /// for the same timelines is not worked out again.
    explicit ComparedPlans(std::vector<Lane> allLanes = {}, Alignment clockAlignment = Alignment::MoveNumber,
                           const Timeline* chosen = nullptr, const ComparedPlans* earlier = nullptr,
                           const ProgressSink& onProgress = {});

    std::vector<Lane> lanes;
    std::vector<int> planned;                                  ///< The lanes that have a timeline.
    std::vector<std::shared_ptr<const PlanHistory>> histories; ///< Null for the others.
    std::shared_ptr<const Timeline> goal; ///< Starts at the goal. Null if no lane has a plan.
    int best = -1;      ///< The first plan that reaches the goal in the fewest moves; -1 if none does.
    int reference = -1; ///< -1 if no lane has a plan.
    std::vector<std::vector<Difference>> differences; ///< Of each lane from the reference.
    Alignment alignment;
    PlanClock clock;

    /// 0 without a plan.
    [[nodiscard]] int length(int lane) const {
        return lanes[lane].timeline ? lanes[lane].timeline->length() : 0;
    }
    [[nodiscard]] QString glyph(int lane) const { return markGlyph(lanes[lane].mark); }
    [[nodiscard]] QColor colour(int lane, const Theme& theme) const {
        return markColour(lanes[lane].mark, theme);
    }
    /// How many more times than the reference a plan moves the object: the furthest from 0 among the plans
    /// that reach the goal. Nothing if there are no two such plans to compare.
    [[nodiscard]] std::optional<int> extraMovesOf(ObjectId object) const;
    /// Every object, beginning with the one that some plan moves most often.
    [[nodiscard]] std::vector<ObjectId> objectsByMoves() const;
};

} // namespace poppush
