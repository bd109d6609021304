// What a viewer of the search's tree follows: the path to the state in hand, or at the end the plan.
#pragma once

#include "app/pages/search/tree_layout.h"

namespace poppush {

/// The states from a root down to the one that the step expands. Empty if it expands none.
std::vector<int> currentPath(const SearchTrace& trace, const SearchMoment& moment);

/// The states to keep in view, the most wanted first. There is at least one.
std::vector<int> statesOfInterest(const SearchTrace& trace, const SearchMoment& moment);

/// The centre for a window of this size that shows the first of the states, and as many others as it can.
QPointF centreShowing(const TreeLayout& layout, const std::vector<int>& states, QSizeF window);

} // namespace poppush
