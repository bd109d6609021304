// A many-way quicksort for deep stacks. A pile is split by goal height onto all stacks that have room, and
// each part in turn is sorted onto the goal stack. Each level takes one move an object.
#pragma once

#include "core/best/dealing/yard.h"

namespace poppush {

/// The unsettled objects of the stack must be the next ones that its goal needs. The other stacks end as
/// they were.
void sortInPlace(Yard& yard, int stack);

} // namespace poppush
