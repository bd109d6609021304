// The order of work for a plan made of visits. A visit deals a stack onto the tops of the others and
// gathers other objects into it, at two moves an object.
//
// Only the body of each stack is gathered. The room above the bodies is a pool of low piles, in which many
// objects are within reach at once. A first round of visits puts each object into a stack that the second
// round deals shortly before the object is needed. The second round builds the bodies, and the third the
// tops.
#pragma once

#include <poppush/instance.h>

#include <cstdint>

namespace poppush {

struct DealParameters {
    int bodyHeight = 1;
    int reach = 0; ///< How many visits early the second round may deal an object. 0 for no first round.
    bool sortsInPlace = false; ///< Gather in any order and then sort, which suits deep stacks.
    std::uint64_t seed = 0;
    int roomWeight = 2; ///< How many visits of delay a free slot is worth, when a pile must be blocked.
};

/// A few guesses from the instance's shape, the likeliest first. It must have three or more stacks.
std::vector<DealParameters> likelyDealParameters(const Instance& instance);

enum class GatherOrder { Any, AsListed, SortedAfterwards };

struct Visit {
    int stack = 0;
    Stack objects; ///< In the order that the goal needs them.
    GatherOrder order = GatherOrder::Any;
};

std::vector<Visit> scheduleVisits(const Instance& instance, const DealParameters& parameters);

} // namespace poppush
