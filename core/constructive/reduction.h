// Turns any feasible instance into the paper's kind: three or more stacks, and room to empty one of them.
#pragma once

#include "core/constructive/phased_plan.h"

#include <functional>

namespace poppush {

/// Cuts off the layers that can never move, which leaves at least as many free slots as the depth. Objects
/// are numbered anew, but the two instances have the same plans. Needs a feasible instance with a free slot.
Instance withoutFrozenLayers(const Instance& instance);

using Construction = std::function<PhasedPlan(const Instance&)>;

/// A plan for any feasible instance, from a construction that takes only unsolved ones of the paper's kind.
PhasedPlan constructByReduction(const Instance& instance, const Construction& construction);

} // namespace poppush
