#include "core/constructive/tower_assignment.h"

#include "core/model/random_source.h"

#include <algorithm>
#include <limits>

namespace poppush {
namespace {

using CostMatrix = std::vector<std::vector<std::int64_t>>;
constexpr std::int64_t barredCost = std::int64_t{1} << 40;

/// The Hungarian method: each row in turn enters along a cheapest path. Returns the row of each column.
std::vector<int> cheapestAssignment(const CostMatrix& costs) {
    const int size = static_cast<int>(costs.size());
    std::vector<std::int64_t> rowPrice(size);
    std::vector<std::int64_t> columnPrice(size + 1);
    std::vector<int> rowOf(size + 1, -1); // The extra column holds the row that enters.
    for (int row = 0; row < size; ++row) {
        std::vector<std::int64_t> slack(size + 1, std::numeric_limits<std::int64_t>::max());
        std::vector<int> cameFrom(size + 1);
        std::vector<bool> isReached(size + 1);
        int column = size;
        for (rowOf[size] = row; rowOf[column] >= 0;) {
            isReached[column] = true;
            const int from = rowOf[column];
            int nearest = -1;
            for (int next = 0; next < size; ++next) {
                if (isReached[next]) {
                    continue;
                }
                if (const auto cost = costs[from][next] - rowPrice[from] - columnPrice[next];
                    cost < slack[next]) {
                    slack[next] = cost;
                    cameFrom[next] = column;
                }
                nearest = nearest < 0 || slack[next] < slack[nearest] ? next : nearest;
            }
            const std::int64_t step = slack[nearest];
            for (int other = 0; other <= size; ++other) {
                if (isReached[other]) {
                    rowPrice[rowOf[other]] += step;
                    columnPrice[other] -= step;
                } else {
                    slack[other] -= step;
                }
            }
            column = nearest;
        }
        for (; column != size; column = cameFrom[column]) {
            rowOf[column] = rowOf[cameFrom[column]];
        }
    }
    rowOf.pop_back();
    return rowOf;
}

} // namespace

std::optional<std::vector<int>> assignTowers(const Problem& problem, std::uint64_t seed) {
    constexpr std::int64_t costOfMove = 16;
    const Rules& rules = problem.rules;
    const int stacks = rules.stackCount();
    RandomSource random(seed);
    const int noise = seed == 0 ? 1 : static_cast<int>(costOfMove << random.below(3));
    CostMatrix costs(stacks, std::vector<std::int64_t>(stacks, barredCost));
    std::vector<int> lastTowerOf(problem.labelCount + 1, -1);
    for (int tower = 0; tower < stacks; ++tower) {
        const std::span<const Label> wanted = rules.wanted(tower);
        for (const Label label : wanted) {
            lastTowerOf[label] = tower;
        }
        for (int stack = 0; stack < stacks; ++stack) {
            const std::span<const Label> held = problem.start.labels(stack);
            const auto kept = std::ranges::mismatch(held, wanted).in1 - held.begin();
            const auto returning = std::ranges::count_if(
                held.subspan(kept), [&](Label label) { return lastTowerOf[label] == tower; });
            if (std::ssize(wanted) <= rules.capacity(stack) && kept >= frozenCount(rules, stack)) {
                costs[tower][stack] = costOfMove * (returning - kept) + random.below(noise);
            }
        }
    }
    std::vector<int> towers = cheapestAssignment(costs);
    for (int stack = 0; stack < stacks; ++stack) {
        if (costs[towers[stack]][stack] == barredCost) {
            return std::nullopt;
        }
    }
    return towers;
}

} // namespace poppush
