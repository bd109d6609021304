// Feasible instances of any fullness.
#pragma once

#include "core/model/random_source.h"

#include <poppush/plan.h>
#include <poppush/random.h>

namespace poppush {

/// A random goal is nearly always impossible in a crowded instance, so this one is reached by moves.
inline Instance scrambledInstance(int stacks, int depth, int objects, int seed, Match match) {
    Instance instance = randomInstance(stacks, depth, objects, seed, match);
    instance.goal = instance.start;
    RandomSource random(seed);
    for (int step = 0; step < 40 * objects; ++step) {
        const Move move{random.below(stacks), random.below(stacks)};
        if (!whyIllegal(instance.goal, depth, move)) {
            applyMove(instance.goal, move);
        }
    }
    if (match == Match::ByStack) {
        for (Stack& stack : instance.goal) {
            random.shuffle(stack);
        }
    }
    return instance;
}

} // namespace poppush
