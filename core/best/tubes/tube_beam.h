// Plans for ball sorts of any size. A step lifts the whole top run off a mixed tube, so each step is progress
// and all plans have as many. How the uncovered balls of a colour are spread over the tubes can be changed at
// any time, so it is no part of a state. The beam keeps the states that could free the most tubes.
#pragma once

#include "core/best/methods.h"

namespace poppush {

/// Rule::Same in tubes of one depth, with a tube for each colour.
bool isBallSort(const Problem& problem);

std::unique_ptr<Method> startTubeBeam(Workers& workers, Run& run);

} // namespace poppush
