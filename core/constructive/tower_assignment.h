// Turns the anywhere match into the exact one, by choosing a stack for each of the goal's towers.
#pragma once

#include "core/model/problem.h"

#include <cstdint>

namespace poppush {

/// How many of the stack's lowest objects can never move, because the other stacks lack the room.
inline int frozenCount(const Rules& rules, int stack) {
    return std::max(0, rules.capacity(stack) - rules.freeSlots());
}

/// For each stack, its tower. Seed 0 keeps the most objects in place and sends the fewest away and back;
/// other seeds stray from that. Nothing if no choice suits the depths and the frozen objects.
std::optional<std::vector<int>> assignTowers(const Problem& problem, std::uint64_t seed);

} // namespace poppush
