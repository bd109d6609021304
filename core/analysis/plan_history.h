// What a plan does, move by move, in the form that comparing needs.
#pragma once

#include <poppush/plan.h>

#include <cstdint>
#include <vector>

namespace poppush {

/// Stands for an arrangement in which copies of a name are alike. Two plans of a million moves have less
/// than one chance in ten million of a false match.
using Fingerprint = std::uint64_t;

struct PlanHistory {
    std::vector<Fingerprint> arrangements; ///< Indexed by moves made, so the start comes first.
    std::vector<int> settled;              ///< How many objects are settled or have left, indexed likewise.
    std::vector<std::vector<int>> movesOf; ///< For each object the moves that carry it, counted from 0.
};

/// The moves must be legal, but need not reach the goal.
PlanHistory historyOf(const Instance& instance, const Plan& plan);

} // namespace poppush
