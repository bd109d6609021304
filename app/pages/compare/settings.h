// A setting is a solver with its heuristic and weight. The limits are not part of it: all runs share them.
#pragma once

#include "app/render/comparison/compared_plans.h"
#include "app/render/solver_names.h"

#include <poppush/solve.h>

#include <QString>

namespace poppush {

class Rules;

/// Every solver, with and without a weight, and the first that takes a heuristic with each of them.
std::vector<SolveOptions> offeredSettings();

/// Those that were remembered, or else a proof, a quick search and a construction: the three kinds of plan.
std::vector<SolveOptions> firstSettings();

/// Those of `wanted` that apply. Where that loses some, others that apply to every instance fill up to three.
std::vector<SolveOptions> applicableSettings(std::vector<SolveOptions> wanted, const Rules& rules);
/// With the user's programs as they are now, and without the settings whose program has gone.
std::vector<SolveOptions> withPresentPrograms(const std::vector<SolveOptions>& settings);

/// For the next start of the program, with the time limit of the first.
void rememberSettings(const std::vector<SolveOptions>& settings);

} // namespace poppush
