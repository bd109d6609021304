// An order in which to finish the stacks. An object can go straight to its place only if its goal stack is
// ready before its own stack is cleared, so a good order has few objects that belong to a later stack.
#pragma once

#include "core/model/problem.h"

namespace poppush {

/// The stacks, first to last: a local optimum that depends on the seed.
std::vector<int> stackOrder(const Board& start, const Board& goal, std::uint64_t seed);

/// Stack i of the result is stack order[i] of the board.
Board inOrder(const Board& board, const std::vector<int>& order);

} // namespace poppush
