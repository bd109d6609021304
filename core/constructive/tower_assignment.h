// Turns the anywhere match into the exact one, by choosing a stack for each of the goal's towers.
#pragma once

#include "core/model/problem.h"
#include "core/model/settling.h"

#include <cstdint>

namespace poppush {

/// For each stack, its tower. Seed 0 keeps the most objects in place and sends the fewest away and back;
/// other seeds stray from that. Nothing if no choice suits the depths and the frozen objects.
std::optional<std::vector<int>> assignTowers(const Problem& problem, std::uint64_t seed);

} // namespace poppush
