// Where a plan parts from a reference plan, and where the two meet in the same arrangement again.
#pragma once

#include "core/analysis/plan_history.h"

namespace poppush {

/// A run of a plan, from one count of moves made to another.
struct MoveRange {
    int from = 0;
    int to = 0;

    [[nodiscard]] int length() const { return to - from; }

    bool operator==(const MoveRange&) const = default;
};

/// Both ranges begin in the same arrangement. One is empty if the other plan goes round in a circle.
struct Difference {
    MoveRange own;
    MoveRange reference;
    bool meets = true; ///< If not, the ranges run to the ends of the plans.

    [[nodiscard]] int extraMoves() const { return own.length() - reference.length(); }

    bool operator==(const Difference&) const = default;
};

/// In order. Between them the plans make the same moves. Each ends at the nearest meeting: the one whose
/// longer range is shortest, then whose other range is, then with the longer own range. Takes linear time.
std::vector<Difference> findDifferences(const PlanHistory& own, const PlanHistory& reference);

} // namespace poppush
