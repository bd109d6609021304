// A* and BHPA, with the run's heuristic and weight. Both reopen a state when they find a shorter way to
// it, because DBH1 is admissible but not consistent.
#pragma once

#include "core/runtime/run.h"
#include "core/search/search_observer.h"

namespace poppush {

void aStar(Run& run);

/// An A* from each end. Each step expands on the side with the smaller frontier, and the search ends when
/// its best plan is no longer than the least f of either side.
void bhpa(Run& run);

/// One of those two, telling the observer all that it does.
void observeBestFirst(Run& run, bool fromBothEnds, SearchObserver& observer);

} // namespace poppush
