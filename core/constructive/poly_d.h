// Poly-D, the paper's O(w d^2) construction: build the stacks one after another, each from the bottom up,
// and bring every object to its place in O(d) moves.
//
// The proof swaps two objects and then puts all the others back. Only settled objects need that care, so
// here the others stay where they were set aside.
#pragma once

#include "core/constructive/phased_plan.h"

namespace poppush {

/// The instance must be valid and feasible.
PhasedPlan polyD(const Instance& instance);

} // namespace poppush
