// A plan as a series of arrangements, in whatever layout makes a chain of them.
#pragma once

#include "app/files/plans/finding/candidate.h"
#include "app/files/plans/finding/plan_words.h"

namespace poppush::finding {

struct FoundArrangements {
    std::optional<Candidate> best;
    std::vector<bool> isDrawing; ///< For each line, whether it has part of an arrangement. May be empty.
};

/// Throws AmbiguousPlan.
FoundArrangements findArrangements(const PlanWords& words, const PlanReading& choices);

} // namespace poppush::finding
