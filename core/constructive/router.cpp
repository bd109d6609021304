#include "core/constructive/router.h"

#include <algorithm>
#include <array>
#include <bitset>

namespace poppush {
namespace {

/// Costs go on counting from here, so anything this high or higher is out of reach.
constexpr int unreachable = 1 << 28;

template <std::size_t MostStacks>
class SetRouter final : public Router {
public:
    SetRouter(int stacks, int depth) : stacks_(stacks), depth_(depth), covered_(stacks * depth) {}

    bool insert(std::vector<Stretch::Step>& steps, const Request& request, RandomSource& random) override {
        sweep(steps, request);
        const int stack = request.places.end.stack;
        const int level = request.endsAtAnyHeight ? cheapestLevel(stack, random) : request.places.end.height;
        const int cost = finalCost(stack, level);
        if (cost > request.mostMoves) {
            return false;
        }
        traceBack(steps, request.traveller, {stack, heights_[stack] - level, cost}, random);
        return true;
    }

private:
    using StackSet = std::bitset<MostStacks>;

    /// Just before a step.
    struct Moment {
        StackSet cheapest;
        int cost = 0;
        bool popsFullStack = false;
    };
    struct Rest {
        int stack = 0;
        int objectsAbove = 0;
        int cost = 0;
    };

    static StackSet only(int stack) { return StackSet().set(stack % MostStacks); }

    void sweep(std::span<const Stretch::Step> steps, const Request& request) {
        const int depth = depth_;
        StackSet open;
        for (int stack = 0; stack < stacks_; ++stack) {
            heights_[stack] = lowestLive_[stack] = request.heights[stack];
            open[stack] = heights_[stack] < depth;
        }
        const auto [home, level] = request.places.start;
        std::fill_n(covered_.begin() + home * depth, depth, unreachable);
        covered_[home * depth + level] = 0;
        lowestLive_[home] = level;
        int cost = level == heights_[home] ? 0 : unreachable;
        StackSet cheapest = only(home);

        moments_.resize(steps.size() + 1);
        Moment* moment = moments_.data();
        for (const Stretch::Step step : steps) {
            const StackSet from = only(step.from);
            const StackSet to = only(step.to);
            const int fromLevel = --heights_[step.from];
            const int toLevel = heights_[step.to]++;
            *moment++ = {cheapest, cost, fromLevel + 1 == depth};

            const int live = lowestLive_[step.from];
            const int uncovered = covered_[step.from * depth + fromLevel] | (fromLevel < live) * unreachable;
            lowestLive_[step.from] = std::min(live, fromLevel);
            covered_[step.to * depth + toLevel] = cost + (cheapest & to).none();
            const bool fills = toLevel + 1 == depth;
            lowestLive_[step.to] = std::max(lowestLive_[step.to], fills * depth);

            open &= ~(from | to);
            cheapest &= open;
            if (cheapest.none()) {
                cheapest = open;
                cost = open.none() ? unreachable : cost + 1;
            }
            if (uncovered <= cost) {
                cheapest = uncovered < cost ? from : cheapest | from;
                cost = uncovered;
            }
            open |= from | (fills ? StackSet() : to);
        }
        *moment = {cheapest, cost, false};
    }

    [[nodiscard]] int finalCost(int stack, int level) const {
        if (level == heights_[stack]) {
            return moments_.back().cost + (moments_.back().cheapest[stack] ? 0 : 1);
        }
        return level < lowestLive_[stack] ? unreachable : covered_[stack * depth_ + level];
    }

    int cheapestLevel(int stack, RandomSource& random) const {
        const int levels = heights_[stack] + 1;
        const int first = random.below(levels);
        int best = first;
        for (int offset = 1; offset < levels; ++offset) {
            const int level = (first + offset) % levels;
            best = finalCost(stack, level) < finalCost(stack, best) ? level : best;
        }
        return best;
    }

    /// From the last move to the first, so that an insertion shifts nothing that is still to be read.
    void traceBack(std::vector<Stretch::Step>& steps, int traveller, Rest rest, RandomSource& random) {
        arrivals_.resize(moments_.size());
        for (auto time = static_cast<int>(steps.size()); rest.cost > 0;) {
            time = arrivals_[random.below(findArrivals(steps, time, rest))];
            int source = 0;
            for (int skipped = random.below(static_cast<int>(moments_[time].cheapest.count()));; ++source) {
                skipped -= moments_[time].cheapest[source];
                if (skipped < 0) {
                    break;
                }
            }
            steps.insert(steps.begin() + time,
                         {static_cast<std::uint8_t>(source), static_cast<std::uint8_t>(rest.stack),
                          static_cast<std::uint16_t>(traveller)});
            rest = {source, 0, rest.cost - 1};
        }
    }

    /// Lists the moments up to `time` at which the rest can have begun, and counts them.
    int findArrivals(std::span<const Stretch::Step> steps, int time, Rest rest) {
        int count = 0;
        for (int above = rest.objectsAbove; above >= 0;) {
            arrivals_[count] = time;
            count += static_cast<int>(above == 0) & static_cast<int>(moments_[time].cost == rest.cost - 1);
            if (--time < 0) {
                break;
            }
            const int popped = steps[time].from == rest.stack;
            if ((popped & static_cast<int>(moments_[time].popsFullStack)) != 0) {
                break;
            }
            above += popped - (steps[time].to == rest.stack);
        }
        return count;
    }

    int stacks_;
    int depth_;
    std::array<int, MostStacks> heights_{};
    std::array<int, MostStacks> lowestLive_{}; ///< Lower levels were never reached, or their stack filled up.
    std::vector<int> covered_;                 ///< The cost of resting at each level below the top.
    std::vector<Moment> moments_;
    std::vector<int> arrivals_;
};

} // namespace

std::unique_ptr<Router> Router::create(int stacks, int depth) {
    constexpr int oneWord = 64;
    if (stacks <= oneWord) {
        return std::make_unique<SetRouter<oneWord>>(stacks, depth);
    }
    return std::make_unique<SetRouter<maxStacks>>(stacks, depth);
}

} // namespace poppush
