#include <poppush/instance.h>

#include <algorithm>

namespace poppush {

NamedStacks namesOf(const Instance& instance, const Arrangement& arrangement) {
    NamedStacks named(arrangement.size());
    for (std::size_t stack = 0; stack < arrangement.size(); ++stack) {
        for (const ObjectId object : arrangement[stack]) {
            named[stack].push_back(instance.names[object]);
        }
    }
    return named;
}

std::vector<Position> positionsOf(const Arrangement& arrangement) {
    ObjectId last = -1;
    for (const Stack& stack : arrangement) {
        last = stack.empty() ? last : std::max(last, std::ranges::max(stack));
    }
    std::vector<Position> positions(last + 1);
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        for (int height = 0; height < std::ssize(arrangement[stack]); ++height) {
            positions[arrangement[stack][height]] = {stack, height};
        }
    }
    return positions;
}

} // namespace poppush
