// CBH where the goal is a set of arrangements. As ever, it counts the objects that cannot stay, and a second
// move where a short argument shows the need. Each form holds under every rule, since a rule only forbids
// moves.
#pragma once

#include "core/heuristics/share.h"

namespace poppush {

int cbhForManyGoals(const Board& board, const Rules& rules, Shares shares);

} // namespace poppush
