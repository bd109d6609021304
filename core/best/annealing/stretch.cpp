#include "core/best/annealing/stretch.h"

#include "core/model/rules.h"

#include <algorithm>

namespace poppush {
namespace {

std::vector<int> heightsOf(const Arrangement& stacks) {
    std::vector<int> heights(stacks.size());
    std::ranges::transform(stacks, heights.begin(),
                           [](const Stack& stack) { return static_cast<int>(stack.size()); });
    return heights;
}

} // namespace

static_assert(maxStacks <= 1 << 8 && maxObjects <= 1 << 16, "A step must hold any move.");

std::vector<Stretch> cutIntoStretches(const Instance& instance, const Plan& plan, int firstLength,
                                      int length) {
    constexpr int still = -1;
    const Rules rules(instance);
    std::vector<Stretch> stretches;
    Arrangement stacks = instance.start;
    std::vector<int> indexInStretch(instance.objectCount(), still);
    std::vector<ObjectId> moved;
    for (std::span<const Move> rest = plan; !rest.empty();) {
        const auto count = std::min<std::size_t>(rest.size(), stretches.empty() ? firstLength : length);
        Stretch& stretch = stretches.emplace_back();
        stretch.endsInAnyOrder = !rules.orderMatters() && count == rest.size();
        stretch.startHeights = heightsOf(stacks);
        for (const Move move : rest.first(count)) {
            const ObjectId object = rules.apply(stacks, move);
            int& index = indexInStretch[object];
            if (index == still) {
                index = static_cast<int>(moved.size());
                moved.push_back(object);
                stretch.objects.push_back({{move.from, static_cast<int>(stacks[move.from].size())}, {}});
            }
            stretch.objects[index].end = {move.to, static_cast<int>(stacks[move.to].size()) - 1};
            stretch.steps.push_back({static_cast<std::uint8_t>(move.from), static_cast<std::uint8_t>(move.to),
                                     static_cast<std::uint16_t>(index)});
        }
        stretch.endHeights = heightsOf(stacks);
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
