// The paper's random instances.
#pragma once

#include <poppush/instance.h>

#include <cstdint>

namespace poppush {

/// Drops the shuffled objects "1", "2", ... one by one on a random stack with room, once for the start
/// and once for the goal. A seed gives the same instance on every platform. With fewer than three stacks,
/// or fewer free slots than the depth, the result may be impossible. Throws InputError for a bad size.
Instance randomInstance(int stacks, int depth, int objects, std::uint64_t seed, Match match = Match::Exact);

} // namespace poppush
