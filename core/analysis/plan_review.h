// Reviews plans as a chess engine reviews a game: which moves lose something, how much, and what was better.
// All plans share one set of DistanceBounds, and each search begins with what its neighbours have shown.
#pragma once

#include "core/analysis/distance_bounds.h"
#include "core/analysis/move_reasons.h"
#include "core/analysis/plan_economy.h"

#include <functional>
#include <stop_token>

namespace poppush {

/// A move that is proven to cost something.
struct CostlyMove {
    int index = 0;
    MoveBounds cost; ///< See isDeadEnd() for a move that leaves no way to the goal.
    Fault fault;
    /// Replayed. It leads from before the move to the goal, in fewer moves than any plan that makes the move.
    Plan continuation;
    bool isShortestFromHere = false;
    bool isShortestOverall = false; ///< Together with the moves before.
};

struct PlanReview {
    std::vector<CostlyMove> costly; ///< In order.
    int unproven = 0;               ///< Moves whose cost is not known exactly. Some may be among the costly.
    MoveTally tally;
    std::shared_ptr<const Shortcut> shortcut; ///< Empty for a plan of many millions of moves.
    /// The fewest of its moves after which it is proven that no plan exists. 0 means that the instance is
    /// impossible.
    std::optional<int> deadEndAfter;
};

struct Review {
    std::vector<PlanReview> plans;
    int lowerBound = 0; ///< Proven, from the start. 0 for an impossible instance.
    Plan bestPlan;      ///< Replayed. Empty if none is known, or the instance is too large to search.
};

struct ReviewOptions {
    int lowerBound = 0; ///< Must be proven.
    Plan bestPlan = {};
    double timeLimitSeconds = 10;
    int threads = 0; ///< 0 uses every core.
};

/// Of a longer plan, only the last so many are searched.
inline constexpr int mostReviewedMoves = 500;

/// The plans must be legal, but need not reach the goal. Blocks until every cost is proven, the time is up or
/// `stop` is requested; a stop may leave out the last plans. `onProgress` gets what is known so far, some
/// times a second and from any thread, but never from two at once.
Review reviewPlans(const Instance& instance, const std::vector<Plan>& plans,
                   const ReviewOptions& options = {}, const std::stop_token& stop = {},
                   const std::function<void(const Review&)>& onProgress = {});

} // namespace poppush
