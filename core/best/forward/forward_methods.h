// Searches from the start alone, which need nothing of the rules: A* for the proof, a greedy search for a
// first plan, and an ever wider beam for shorter ones. The start must not be a goal.
#pragma once

#include "core/best/methods.h"

namespace poppush {

/// To run beside other methods. `untilPlan` is for instances on which those do better once there is a plan.
std::vector<MethodKind> forwardMethodsFor(const Problem& problem, bool untilPlan);

/// For when all others have ended. They end only with a proof, or at a limit.
std::vector<MethodKind> lastResortsFor(const Problem& problem);

} // namespace poppush
