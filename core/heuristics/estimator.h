// Any heuristic, built in or the caller's own, as a function of an arrangement.
#pragma once

#include <poppush/solve.h>

namespace poppush {

/// The options' heuristic. It throws OwnCodeError rather than give what is not a number. The instance must
/// outlive it. Throws InputError if the heuristic does not apply.
Estimator startEstimator(const Instance& instance, const SolveOptions& options, const Checkpoint& checkpoint);

/// The same, for many arrangements at once.
BatchEstimator startBatchEstimator(const Instance& instance, const SolveOptions& options,
                                   const Checkpoint& checkpoint);

/// Rounded up, which keeps an admissible heuristic so, and held to what no sum can overflow with.
int wholeMovesOf(double estimate);

/// Sums of fractions miss whole numbers by less than this.
inline constexpr double estimateTolerance = 1e-6;

} // namespace poppush
