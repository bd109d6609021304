#include <poppush/random.h>

#include "core/model/kinds.h"
#include "core/model/random_source.h"
#include "core/model/validation.h"
#include "core/model/wording.h"

#include <algorithm>
#include <numeric>

namespace poppush {
namespace {

enum class Filling { AtRandom, Evenly, FirstStacksFirst };

Arrangement dealt(const Instance& instance, const std::vector<ObjectId>& order, Filling filling,
                  RandomSource& random) {
    std::vector<int> withRoom(instance.start.size());
    std::iota(withRoom.begin(), withRoom.end(), 0);
    Arrangement arrangement(withRoom.size());
    for (const ObjectId object : order) {
        auto chosen = withRoom.begin();
        if (filling == Filling::AtRandom) {
            chosen += random.below(static_cast<int>(withRoom.size()));
        } else if (filling == Filling::Evenly) {
            chosen =
                std::ranges::min_element(withRoom, {}, [&](int stack) { return arrangement[stack].size(); });
        }
        arrangement[*chosen].push_back(object);
        if (std::ssize(arrangement[*chosen]) == instance.depthOf(*chosen)) {
            withRoom.erase(chosen);
        }
    }
    return arrangement;
}

std::vector<ObjectId> shuffledObjects(const Instance& instance, RandomSource& random) {
    std::vector<ObjectId> order(instance.names.size());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    return order;
}

Arrangement randomArrangement(const Instance& instance, Filling filling, RandomSource& random) {
    Arrangement arrangement = dealt(instance, shuffledObjects(instance, random), filling, random);
    // Discs in order would be a sorted yard already.
    if (instance.rule == Rule::Smaller && traitsOf(instance.match).hasGoal) {
        for (Stack& stack : arrangement) {
            std::ranges::sort(stack, std::greater{});
        }
    }
    return arrangement;
}

/// Each name begins a stack of its own, as long as the rest still fit.
Arrangement sortedByName(const Instance& instance) {
    Arrangement arrangement(instance.start.size());
    int slack = instance.freeSlots();
    int stack = 0;
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        const int room = instance.depthOf(stack) - static_cast<int>(arrangement[stack].size());
        if (room == 0 ||
            (object > 0 && instance.names[object] != instance.names[object - 1] && room <= slack)) {
            slack -= room;
            ++stack;
        }
        arrangement[stack].push_back(object);
    }
    return arrangement;
}

void setObjectsFree(Instance& instance, int count, RandomSource& random) {
    if (instance.match == Match::Retrieve) {
        instance.exit = shuffledObjects(instance, random);
        instance.exit->resize(instance.objectCount() - count);
        return;
    }
    while (count > 0) {
        if (const int stack = random.below(instance.stackCount()); !instance.goal[stack].empty()) {
            instance.goal[stack].pop_back();
            --count;
            if (const auto place = std::ranges::lower_bound(instance.open, stack);
                place == instance.open.end() || *place != stack) {
                instance.open.insert(place, stack);
            }
        }
    }
}

} // namespace

void validateRandomKind(const RandomKind& kind, int stacks, int depth, int objects) {
    validateKind(kind.match, kind.rule);
    validateSize(stacks, depth, objects);
    if (const int places = std::reduce(kind.depths.begin(), kind.depths.end());
        places > 0 && objects > places) {
        throw InputError(std::to_string(objects) + " objects do not fit in " + counted(places, "slot"));
    }
    if (kind.copies < 0 || kind.freeObjects < 0 || kind.freeObjects > objects) {
        throw InputError(kind.copies < 0
                             ? "the number of copies cannot be negative"
                             : "the number of free objects must be from 0 to " + std::to_string(objects));
    }
    if (kind.freeObjects > 0 && !traitsOf(kind.match).fixesStacks && kind.match != Match::Retrieve) {
        throw InputError("free objects need the match exact, stack or retrieve");
    }
}

Instance randomInstance(int stacks, int depth, int objects, std::uint64_t seed, Match match) {
    return randomInstanceOf({.match = match}, stacks, depth, objects, seed);
}

Instance randomInstanceOf(const RandomKind& kind, int stacks, int depth, int objects, std::uint64_t seed) {
    if (!kind.depths.empty()) {
        validateDepths(kind.depths, stacks);
        depth = std::ranges::max(kind.depths);
    }
    validateRandomKind(kind, stacks, depth, objects);
    Instance instance{depth, kind.match, {}, Arrangement(stacks), Arrangement(stacks)};
    instance.depths =
        kind.depths.empty() || std::ranges::min(kind.depths) == depth ? std::vector<int>() : kind.depths;
    instance.rule = kind.rule;
    const bool areBalls = kind.rule == Rule::Same;
    const bool hasExitOrder = kind.match == Match::Retrieve && kind.freeObjects > 0;
    if (hasExitOrder && kind.copies > 1) {
        throw InputError("an exit order needs names that do not repeat");
    }
    const int copies = kind.copies > 0 ? kind.copies : areBalls && !hasExitOrder ? depth : 1;
    for (int object = 0; object < objects; ++object) {
        instance.names.push_back(std::to_string(object / copies + 1));
    }

    RandomSource random(seed);
    const bool hasGoal = traitsOf(kind.match).hasGoal;
    const Filling filling = areBalls  ? Filling::FirstStacksFirst
                            : hasGoal ? Filling::AtRandom
                                      : Filling::Evenly;
    instance.start = randomArrangement(instance, filling, random);
    if (hasGoal) {
        instance.goal = areBalls ? sortedByName(instance) : randomArrangement(instance, filling, random);
    }
    if (kind.freeObjects > 0) {
        setObjectsFree(instance, kind.freeObjects, random);
    }
    return instance;
}

} // namespace poppush
