#include <poppush/inspect.h>

#include "core/model/validation.h"

#include <algorithm>
#include <cmath>

namespace poppush {

// The paper's lemma, with its constants kept. Of a start's goals with the same heights, all m! orders of
// the m movable objects can be reached. A move is one of at most b = stacks * (stacks - 1), so plans of up
// to L moves reach fewer than b^L * b / (b - 1) arrangements.
int countingBound(int stacks, int depth, int objects) {
    validateSize(stacks, depth, objects);
    if (stacks < 3) {
        return 0;
    }
    const int movable = objects - stacks * std::max(0, depth - (stacks * depth - objects));
    double logOrders = 0;
    for (int factor = 2; factor <= movable; ++factor) {
        logOrders += std::log(factor);
    }
    const double branching = stacks * (stacks - 1);
    const double moves = (logOrders - std::log(branching / (branching - 1))) / std::log(branching);
    constexpr double roundingMargin = 1e-6;
    return std::max(0, static_cast<int>(std::ceil(moves - roundingMargin)));
}

} // namespace poppush
