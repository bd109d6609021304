// Where each of many plans first strays from every shortest plan. That is far less than a review asks: a plan
// that has strayed never comes back, so bisection finds the move, and all plans share what is proven.
#pragma once

#include "core/analysis/move_reasons.h"

#include <poppush/solve.h>

#include <span>

namespace poppush {

struct CostlyMoveOptions {
    int lowerBound = 0;           ///< Must be proven.
    double timeLimitSeconds = 30; ///< For all plans together. The search for the shortest gets up to half.
    int threads = 0;              ///< 0 uses every core.
    Plan bestPlan = {};           ///< Must reach the goal, unless it is empty.
};

struct FirstCostlyMoves {
    int lowerBound = 0;            ///< Proven.
    std::optional<int> shortest{}; ///< Only with a proof.
    bool isImpossible = false;     ///< Likewise.
    /// For each plan, from 0. Nothing for a shortest plan, and where it is not proven.
    std::vector<std::optional<int>> moves;
    std::vector<std::optional<Fault>> faults{}; ///< One for each of those moves.
    std::optional<Plan> foundPlan{};            ///< The search's own.
};

/// Each plan must reach the goal. Blocks until all is proven, the time is up or `stop` is requested.
/// `onProgress` gets the number of plans that are done, from any thread, but never from two at once.
FirstCostlyMoves findFirstCostlyMoves(const Instance& instance, std::span<const Plan* const> plans,
                                      const CostlyMoveOptions& options = {}, const std::stop_token& stop = {},
                                      const std::function<void(int done)>& onProgress = {});

} // namespace poppush
