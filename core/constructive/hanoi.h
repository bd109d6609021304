// Towers of Hanoi from any legal start to any legal goal. The largest disc that must move needs the smaller
// ones gathered on another peg, and gathering is the same problem again. With three pegs that leaves two
// plans, of which one is shortest. With more, towers are split as Frame and Stewart do.
#pragma once

#include "core/model/problem.h"

#include <cstdint>

namespace poppush {

/// Rule::Smaller on three pegs or more, with a goal for each disc, no two of a size, and none on a smaller
/// one.
bool isHanoi(const Problem& problem);

struct HanoiAnswer {
    std::int64_t lowerBound = 0; ///< It holds at any depths.
    std::optional<Plan> plan;    ///< It takes no heed of the depths.
};

/// Gives no plan of more than `mostMoves`.
HanoiAnswer solveHanoi(const Problem& problem, std::int64_t mostMoves);

} // namespace poppush
