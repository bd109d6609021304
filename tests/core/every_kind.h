// Small instances of every kind, and the truth about them by the plain rules alone.
#pragma once

#include "core/model/problem.h"
#include "tests/core/state_space.h"

#include <cstdint>

namespace poppush::testing {

/// Draws 2 to 4 stacks, their depths, up to `mostObjects` objects, copies, open stacks and an exit order.
/// Under a rule, about half of the starts and goals disobey it.
Instance smallInstance(Match match, Rule rule, std::uint64_t seed, int mostObjects = 6);

/// Draws the match and the rule as well.
Instance smallInstance(std::uint64_t seed, int mostObjects = 6);

/// Every arrangement that the start leads to, with the fewest moves left from it. A dead end has none.
using MovesLeft = std::map<Arrangement, std::optional<int>>;
MovesLeft movesLeftOf(const Instance& instance);

/// For a failure's message.
std::string describeKind(const Instance& instance);

} // namespace poppush::testing
