// Makes the moves that phrases describe, and checks all that they say against the arrangement.
#pragma once

#include "app/files/plans/finding/candidate.h"
#include "app/files/plans/finding/move_phrases.h"

namespace poppush::finding {

struct PhraseReading {
    int firstStack = 1;
    bool lettersAreStacks = false; ///< Even where they are also the names of objects.
};

/// Each phrase is a whole move, or tells that an object leaves. The result has no notices.
Candidate followPhrases(const PlanWords& words, const std::vector<MovePhrase>& phrases,
                        PhraseReading reading);

} // namespace poppush::finding
