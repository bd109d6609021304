// A plan as moves, in whatever notation names their stacks or objects.
#pragma once

#include "app/files/plans/finding/candidate.h"
#include "app/files/plans/finding/plan_words.h"

namespace poppush::finding {

/// `isDrawing` is as from findArrangements(). Throws AmbiguousPlan.
std::optional<Candidate> findMoves(const PlanWords& words, const std::vector<bool>& isDrawing,
                                   const PlanReading& choices);

} // namespace poppush::finding
