// IDA*: a depth-first search that goes no further than a bound on f, and then again with the least f that was
// over it. It stores only the path that it is on, and so meets a state as often as there are ways to it.
#pragma once

#include "core/runtime/run.h"
#include "core/search/search_observer.h"

namespace poppush {

void idaStar(Run& run);

/// Any call may throw Interruption.
class DeepeningObserver {
public:
    virtual ~DeepeningObserver() = default;

    virtual void iterationBegins(int bound, int estimateOfStart) = 0;
    /// The start, or the first that waits of the children at this distance.
    virtual void expanding(int distance) = 0;
    /// For each child of that node, in order. A new one waits for its earlier siblings and all below them.
    virtual void generated(Move move, int estimate, ChildFate fate) = 0;
    /// That child is a goal within the bound. The run has the plan by now, and the search ends.
    virtual void reachedGoal() = 0;
};

void observeIdaStar(Run& run, DeepeningObserver& observer);

} // namespace poppush
