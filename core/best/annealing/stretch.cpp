#include "core/best/annealing/stretch.h"

#include "core/model/rules.h"

#include <algorithm>

namespace poppush {
namespace {

int raisedHeight(const Instance& instance, const Arrangement& stacks, int stack) {
    return instance.depth - instance.depthOf(stack) + Rules::heightOf(stacks, stack);
}

std::vector<int> heightsOf(const Instance& instance, const Arrangement& stacks) {
    std::vector<int> heights(stacks.size());
    for (int stack = 0; stack < std::ssize(stacks); ++stack) {
        heights[stack] = raisedHeight(instance, stacks, stack);
    }
    return heights;
}

} // namespace

static_assert(maxStacks <= 1 << 8 && maxObjects <= 1 << 16, "A step must hold any move.");

std::vector<Stretch> cutIntoStretches(const Instance& instance, const Plan& plan, int firstLength,
                                      int length) {
    constexpr int still = -1;
    std::vector<Stretch> stretches;
    Arrangement stacks = instance.start;
    std::vector<int> indexInStretch(instance.objectCount(), still);
    std::vector<ObjectId> moved;
    for (std::span<const Move> rest = plan; !rest.empty();) {
        const auto count = std::min<std::size_t>(rest.size(), stretches.empty() ? firstLength : length);
        Stretch& stretch = stretches.emplace_back();
        stretch.endsInAnyOrder = !Rules::orderMatters(instance.match) && count == rest.size();
        stretch.startHeights = heightsOf(instance, stacks);
        for (const Move move : rest.first(count)) {
            const ObjectId object = Rules::carry(stacks, move);
            int& index = indexInStretch[object];
            if (index == still) {
                index = static_cast<int>(moved.size());
                moved.push_back(object);
                stretch.objects.push_back({{move.from, raisedHeight(instance, stacks, move.from)}, {}});
            }
            stretch.objects[index].end = {move.to, raisedHeight(instance, stacks, move.to) - 1};
            stretch.steps.push_back({static_cast<std::uint8_t>(move.from), static_cast<std::uint8_t>(move.to),
                                     static_cast<std::uint16_t>(index)});
        }
        stretch.endHeights = heightsOf(instance, stacks);
        for (const ObjectId object : moved) {
            indexInStretch[object] = still;
        }
        moved.clear();
        rest = rest.subspan(count);
    }
    return stretches;
}

Plan joinStretches(std::span<const Stretch> stretches) {
    Plan plan;
    for (const Stretch& stretch : stretches) {
        for (const Stretch::Step step : stretch.steps) {
            plan.push_back({step.from, step.to});
        }
    }
    return plan;
}

} // namespace poppush
