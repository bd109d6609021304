// Poly-D's idea for any drawn goal and any depths: finish one stack after another, digging out the nearest
// object that it can take. Copies and free objects end wherever that happens to leave them.
#pragma once

#include "core/model/problem.h"

#include <cstdint>

namespace poppush {

/// A drawn goal, free stacking, and three stacks or more.
bool canDig(const Problem& problem);

/// Nothing only if the goal cannot be reached. Seeds other than 0 vary the choices.
std::optional<Plan> dugPlan(const Problem& problem, std::uint64_t seed = 0);

} // namespace poppush
