// A good first plan: the shortest of a few constructions, shortened.
#pragma once

#include "core/model/rules.h"

namespace poppush {

inline constexpr Properties quickPlanNeeds = allProperties;

/// Never longer than Poly-LSR's plan, nor than Poly-D's up to 2,000 objects. The instance must be valid
/// and feasible.
Plan quickPlan(const Instance& instance);

} // namespace poppush
