// Tells whether a plan is one of the paper's constructions. They are quick and deterministic, so running them
// again recovers what each phase is for, wherever the plan has been kept since, and trusts no file.
#pragma once

#include "core/constructive/phased_plan.h"

#include <optional>

namespace poppush {

/// The result of Poly-LSR or Poly-D, if it has just these moves and phases. The instance must be valid.
std::optional<PhasedPlan> recogniseConstruction(const Instance& instance, const Plan& plan,
                                                const std::vector<Phase>& phases);

} // namespace poppush
