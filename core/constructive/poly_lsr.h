// Poly-LSR, the paper's O(w d max(log w, log d)) construction. Poly-C-LSR brings each object to its stack
// by halving the range of stacks again and again. Then each stack is sorted in log d splits.
//
// The proofs take one stack, the buffer, to be empty at the start and in the goal. So the plan begins by
// emptying it, and aims for a goal in which the buffer's objects are guests on top of other stacks.
#pragma once

#include "core/constructive/phased_plan.h"

namespace poppush {

/// Poly-C-LSR in the stack match. The instance must be valid and feasible.
PhasedPlan polyLsr(const Instance& instance);

} // namespace poppush
