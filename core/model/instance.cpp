#include <poppush/instance.h>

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
    std::vector<Position> positions;
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        for (int height = 0; height < std::ssize(arrangement[stack]); ++height) {
            const ObjectId object = arrangement[stack][height];
            if (object >= std::ssize(positions)) {
                positions.resize(object + 1);
            }
            positions[object] = {stack, height};
        }
    }
    return positions;
}

} // namespace poppush
