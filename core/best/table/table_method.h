// Solves blocks on a table by breaking their deadlocks: see table_bound.h. A block goes to its place as soon
// as it can, and when none can, one that breaks a deadlock goes to an empty stack. Where stacks are too few
// or too shallow for that, only the bound is left. All of this needs isBlocksWorld().
#pragma once

#include "core/best/methods.h"
#include "core/best/table/table_bound.h"

namespace poppush {

/// A plan without a search, if there is room for it.
void offerTablePlan(Run& run);

std::unique_ptr<Method> startTableMethod(Workers& workers, Run& run);

} // namespace poppush
