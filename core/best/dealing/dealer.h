// Turns a list of visits into a plan. Whatever is in the way goes on the pile that is needed soonest after
// it, so that it blocks nothing. If there is none, it goes on a pile that is needed late and has much room.
#pragma once

#include "core/best/dealing/visits.h"

#include <poppush/plan.h>

#include <functional>

namespace poppush {

/// Nothing if the plan would have more than about `mostMoves`. The instance must have three or more
/// stacks, and at least as many free slots as its depth. `afterVisit` may throw to stop the work.
std::optional<Plan> dealtPlan(
    const Instance& instance, const DealParameters& parameters, int mostMoves,
    const std::function<void()>& afterVisit = [] {});

} // namespace poppush
