// Breadth-first search, from the start alone or from both ends. States are expanded in the order in which
// they were first reached.
#pragma once

#include "core/search/run.h"

namespace poppush {

void breadthFirst(Run& run);

/// Each step expands one whole layer, on the side where that is smaller.
void bidirectionalBreadthFirst(Run& run);

} // namespace poppush
