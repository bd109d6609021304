#include <poppush/random.h>

#include "core/model/random_source.h"
#include "core/model/validation.h"

#include <numeric>

namespace poppush {
namespace {

Arrangement randomArrangement(int stacks, int depth, int objects, RandomSource& random) {
    std::vector<ObjectId> order(objects);
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);

    std::vector<int> withRoom(stacks);
    std::iota(withRoom.begin(), withRoom.end(), 0);
    Arrangement arrangement(stacks);
    for (const ObjectId object : order) {
        const auto chosen = withRoom.begin() + random.below(static_cast<int>(withRoom.size()));
        arrangement[*chosen].push_back(object);
        if (std::ssize(arrangement[*chosen]) == depth) {
            withRoom.erase(chosen);
        }
    }
    return arrangement;
}

} // namespace

Instance randomInstance(int stacks, int depth, int objects, std::uint64_t seed, Match match) {
    validateSize(stacks, depth, objects);
    RandomSource random(seed);
    Instance instance;
    instance.depth = depth;
    instance.match = match;
    for (int object = 1; object <= objects; ++object) {
        instance.names.push_back(std::to_string(object));
    }
    instance.start = randomArrangement(stacks, depth, objects, random);
    instance.goal = randomArrangement(stacks, depth, objects, random);
    return instance;
}

} // namespace poppush
