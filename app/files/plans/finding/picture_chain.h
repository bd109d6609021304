// The plan in a series of pictures: an unbroken chain from the start, each one move from the one before.
// Echoes of the start and the goal, and a search's trace, may stand before it. No picture within it is passed
// over, so a plan that skips one does not hold.
#pragma once

#include "app/files/plans/finding/candidate.h"
#include "app/files/plans/finding/pictures.h"

namespace poppush::finding {

/// What a picture says of its towers' places.
enum class Placing {
    Shown,
    InOrder, ///< Empty stacks are left out.
    Any,     ///< Towers come in any order, as on a table.
};

/// The pictures' stacks are bottom first. With PlanDirection::GoalFirst they are followed from the last.
Candidate followPictures(const PlanWords& words, std::vector<Picture> pictures, Placing placing,
                         PlanDirection direction);

} // namespace poppush::finding
