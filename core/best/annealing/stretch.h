// A run of moves cut out of a plan, as a small problem of its own: any other moves that take its objects
// from the same places to the same places can stand in for it. So stretches are shortened independently.
// Heights count as if each shallow stack stood on a plinth, so that all end at the same level.
#pragma once

#include <poppush/plan.h>

#include <cstdint>
#include <span>

namespace poppush {

struct Stretch {
    struct Step {
        std::uint8_t from = 0;
        std::uint8_t to = 0;
        std::uint16_t object = 0; ///< An index into `objects`.
    };
    struct MovedObject {
        Position start;
        Position end;
    };

    bool endsInAnyOrder = false; ///< The last stretch in the stack match.
    std::vector<int> startHeights;
    std::vector<int> endHeights;
    std::vector<MovedObject> objects;
    std::vector<Step> steps;
};

/// The first stretch has `firstLength` moves, and the others `length`, as far as the plan goes.
std::vector<Stretch> cutIntoStretches(const Instance& instance, const Plan& plan, int firstLength,
                                      int length);

Plan joinStretches(std::span<const Stretch> stretches);

} // namespace poppush
