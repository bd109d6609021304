// Puzzles of the kinds that have no one goal to walk away from, or moves that cannot be taken back.
//
// A random instance is solved. If its plan is too long, the puzzle begins part of the way along. Otherwise
// the start is varied a little, and kept if its length comes no further from the one that is wanted.
#pragma once

#include "core/teaching/puzzle.h"

#include <poppush/solve.h>

namespace poppush {

/// Well within a thorough search of the practice log, so that the student gets proven feedback.
SolveOptions puzzleProofOptions();

/// As makePuzzle(), but it never proves that none exists.
Puzzle makeVariedPuzzle(const PuzzleRequest& request, const std::stop_token& stop);

} // namespace poppush
