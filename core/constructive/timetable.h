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

inline constexpr int mostPresorts = 8;

struct Recipe {
    int bodyHeight = 1;
    int reach = 0;    ///< How many visits early the second round may deal an object. 0 for no first round.
    int presorts = 0; ///< Visits that gather a body in any order, before the one that builds it.
    std::uint64_t seed = 0;
};

struct Visit {
    int stack = 0;
    Stack objects; ///< In the order that the goal needs them.
    bool isOrdered = false;
};

std::vector<Visit> makeTimetable(const Instance& instance, const Recipe& recipe);

} // namespace poppush
