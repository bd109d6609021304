// Breadth-first search, from the start alone or from both ends. States are expanded in the order in which
// they were first reached.
#pragma once

#include "core/runtime/run.h"
#include "core/search/search_observer.h"

namespace poppush {

void breadthFirst(Run& run);

/// Each step expands one whole layer, on the side where that is smaller.
void bidirectionalBreadthFirst(Run& run);

/// One of those two, telling the observer all that it does.
void observeBreadthFirst(Run& run, bool fromBothEnds, SearchObserver& observer);

} // namespace poppush
