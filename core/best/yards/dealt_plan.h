// Deep stacks defeat the greedy plans, which dig for one object at a time. The constructions for a drawn goal
// move whole runs of objects, so here a yard is given one: a sorted bay, from which everyone can leave.
#pragma once

#include "core/model/problem.h"

#include <optional>

namespace poppush::yards {

/// Nothing under Rule::Blockers, with uneven depths, or if the bay is too full for that goal.
std::optional<Plan> planToSortedGoal(const Instance& instance, const Rules& rules);

} // namespace poppush::yards
