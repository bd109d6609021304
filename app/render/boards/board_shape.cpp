#include "app/render/boards/board_shape.h"

#include <algorithm>

namespace poppush {

void BoardShape::include(Position place) {
    stacks = std::max(stacks, place.stack + 1);
    depth = std::max(depth, place.height + 1);
}

BoardForm boardFormOf(const Instance& instance) {
    constexpr std::size_t longestOnBall = 14;
    const auto fitsOnBall = [](const std::string& name) { return name.size() <= longestOnBall; };
    if (instance.rule == Rule::Smaller) {
        return BoardForm::Discs;
    }
    if (instance.rule == Rule::Same) {
        return std::ranges::all_of(instance.names, fitsOnBall) ? BoardForm::Balls : BoardForm::Boxes;
    }
    const bool isTable = instance.match == Match::Anywhere && instance.depths.empty() &&
                         instance.depth >= instance.objectCount();
    return isTable ? BoardForm::Blocks : BoardForm::Boxes;
}

BoardShape boardShapeOf(const Instance& instance) {
    const BoardForm form = boardFormOf(instance);
    if (form != BoardForm::Blocks) {
        return {instance.stackCount(), instance.depth, form};
    }
    // Places are left out only if they can never run short.
    BoardShape used{instance.stackCount() < instance.objectCount() ? instance.stackCount() : 10, 4, form};
    for (const Arrangement* side : {&instance.start, &instance.goal}) {
        for (int stack = 0; stack < std::ssize(*side); ++stack) {
            if (!(*side)[stack].empty()) {
                used.include({stack + 1, static_cast<int>((*side)[stack].size())});
            }
        }
    }
    return {std::min(used.stacks, instance.stackCount()), std::min(used.depth, instance.depth), form};
}

} // namespace poppush
