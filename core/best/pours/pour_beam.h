// One pass of a beam search whose steps are single moves and pours, which move a run of one colour. Layers
// count moves, so a pour competes with the boards that have spent as many. Boards are ranked by their
// disorder and their cheapest dig, and told apart by a hash, which is enough where nothing is proven.
#pragma once

#include "core/best/pours/weights.h"
#include "core/model/problem.h"
#include "core/runtime/run.h"

#include <optional>

namespace poppush {

struct PourPass {
    std::optional<Plan> plan;
    int fewestUnsettled = 0;
    std::int64_t work = 0; ///< Counted, in units of about a microsecond.
};

/// The most memory that a pass needs for each unit of width, roughly.
std::int64_t pourBytesPerWidth(const Problem& problem);

/// The boards are the problem's own or, in the exact match, the two swapped. Both may have their stacks in
/// another order, and early stacks tend to be finished first. Gives up at `limit` moves, or when it stalls.
/// It makes moves on its own chains of cells without asking the rules, which must offer allProperties.
PourPass pourBeam(const Board& start, const Board& goal, const Rules& rules, const PourWeights& weights,
                  int width, int limit, Run& run);

} // namespace poppush
