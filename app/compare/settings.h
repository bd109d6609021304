// A setting is a solver with its heuristic and weight. The limits are not part of it: all runs share them.
#pragma once

#include <poppush/solve.h>

#include <QString>

namespace poppush {

inline constexpr int maxComparedSettings = 6;

/// The solver must be in the catalogue.
const SolverInfo& solverOf(const SolveOptions& options);

/// Short enough to stand over a small board, such as "A* · CBH · weight 2". It names all that the solver
/// takes, so two settings are the same if their labels are.
QString labelOf(const SolveOptions& options);

/// Every solver, with and without a weight, and the first that takes a heuristic with each of them.
std::vector<SolveOptions> offeredSettings();

/// Those that were remembered, or else a proof, a quick search and a construction: the three kinds of plan.
std::vector<SolveOptions> firstSettings();

/// For the next start of the program, with the limits of the first.
void rememberSettings(const std::vector<SolveOptions>& settings);

} // namespace poppush
