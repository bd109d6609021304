// A*, BHPA and greedy search, with the run's heuristic. The first two take its weight, and reopen a state
// when they find a shorter way to it, because DBH1 is admissible but not consistent.
#pragma once

#include "core/runtime/run.h"
#include "core/search/search_observer.h"

namespace poppush {

void aStar(Run& run);

/// An A* from each end. Each step expands on the side with the smaller frontier, and the search ends when
/// its best plan is no longer than the least f of either side.
void bhpa(Run& run);

/// Expands the least h, and ends at the first plan. It keeps the first way that it finds to a state.
void greedy(Run& run);

enum class BestFirst { AStar, Bhpa, Greedy };

/// One of those three, telling the observer all that it does.
void observeBestFirst(Run& run, BestFirst kind, SearchObserver& observer);

} // namespace poppush
