// Shortens any finished plan in time near its length. Within each stretch of the plan, each object in turn
// gets its shortest route. That joins x->y ... y->z, drops loops, and finds better places to wait.
#pragma once

#include <poppush/plan.h>

namespace poppush {

/// The plan must reach the goal. So does the result, which is never longer and the same on every call.
/// It takes a microsecond or two a move.
Plan shortened(const Instance& instance, const Plan& plan);

} // namespace poppush
