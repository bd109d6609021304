#include "core/best/annealing/router.h"

#include <algorithm>
#include <array>
#include <bitset>

namespace poppush {
namespace {

/// Costs go on counting from here, so anything this high or higher is out of reach.
constexpr int unreachableCost = 1 << 28;
constexpr int stacksInOneWord = 64;
/// Returned in place of a moment, when there is none.
constexpr int staysBuried = -1;
constexpr int overflows = -2;

template <std::size_t MostStacks>
class SetRouter final : public Router {
public:
    SetRouter(int stacks, int depth) : stacks_(stacks), depth_(depth), covered_(stacks * depth) {}

    bool insert(std::vector<Stretch::Step>& steps, const Request& request, RandomSource& random) override {
        const int first = firstUncovered(steps, request);
        if (first == staysBuried) {
            const auto [start, end] = request.places;
            return request.mostMoves >= 0 &&
                   (request.endsAtAnyHeight ? start.stack == end.stack : start == end);
        }
        const int last =
            request.endsAtAnyHeight ? static_cast<int>(steps.size()) : lastUncovered(steps, request);
        if (first == overflows || last < first) {
            return false;
        }
        sweep(steps, first, last, request.places.start.stack);
        const int stack = request.places.end.stack;
        const int level = request.endsAtAnyHeight ? cheapestLevel(stack, random) : request.places.end.height;
        const int cost = finalCost(stack, level);
        if (cost > request.mostMoves) {
            return false;
        }
        traceBack(steps, request.object, {stack, heights_[stack] - level, cost}, random);
        return true;
    }

    [[nodiscard]] std::int64_t nanoseconds() const override {
        return stepsSwept_ * (MostStacks == stacksInOneWord ? 15 : 40);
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

    /// The first moment at which the object is on top. Brings the heights up to then.
    int firstUncovered(std::span<const Stretch::Step> steps, const Request& request) {
        std::ranges::copy(request.heights, heights_.begin());
        const auto [home, level] = request.places.start;
        int time = 0;
        for (int height = heights_[home]; height > level; ++time) {
            if (height == depth_) {
                return overflows;
            }
            if (time == std::ssize(steps)) {
                return staysBuried;
            }
            const Stretch::Step step = steps[time];
            --heights_[step.from];
            ++heights_[step.to];
            height += (step.to == home) - (step.from == home);
        }
        return time;
    }

    /// The last moment at which the object's final place is on top.
    [[nodiscard]] int lastUncovered(std::span<const Stretch::Step> steps, const Request& request) const {
        const auto [stack, level] = request.places.end;
        auto time = static_cast<int>(steps.size());
        for (int height = request.endStackHeight; height > level;) {
            if (height == depth_ || --time < 0) {
                return overflows;
            }
            height += (steps[time].from == stack) - (steps[time].to == stack);
        }
        return time;
    }

    void sweep(std::span<const Stretch::Step> steps, int first, int last, int home) {
        const int depth = depth_;
        StackSet open;
        for (int stack = 0; stack < stacks_; ++stack) {
            lowestLive_[stack] = heights_[stack];
            open[stack] = heights_[stack] < depth;
        }
        int cost = 0;
        StackSet cheapest = only(home);

        first_ = first;
        last_ = last;
        stepsSwept_ += last - first;
        moments_.resize(std::max(moments_.size(), steps.size() + 1));
        Moment* moment = &moments_[first];
        for (const Stretch::Step step : steps.subspan(first, last - first)) {
            const StackSet from = only(step.from);
            const StackSet to = only(step.to);
            const int fromLevel = --heights_[step.from];
            const int toLevel = heights_[step.to]++;
            *moment++ = {cheapest, cost, fromLevel + 1 == depth};

            const int live = lowestLive_[step.from];
            const int uncovered =
                covered_[step.from * depth + fromLevel] | (fromLevel < live) * unreachableCost;
            lowestLive_[step.from] = std::min(live, fromLevel);
            covered_[step.to * depth + toLevel] = cost + (cheapest & to).none();
            const bool fills = toLevel + 1 == depth;
            lowestLive_[step.to] = std::max(lowestLive_[step.to], fills * depth);

            open &= ~(from | to);
            cheapest &= open;
            if (cheapest.none()) {
                cheapest = open;
                cost = open.none() ? unreachableCost : cost + 1;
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
            return moments_[last_].cost + (moments_[last_].cheapest[stack] ? 0 : 1);
        }
        return level < lowestLive_[stack] ? unreachableCost : covered_[stack * depth_ + level];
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
    void traceBack(std::vector<Stretch::Step>& steps, int object, Rest rest, RandomSource& random) {
        arrivals_.resize(moments_.size());
        for (int time = last_; rest.cost > 0;) {
            // The earliest or the latest: each leaves the most freedom to one of the two rests.
            const int count = findArrivals(steps, time, rest);
            time = arrivals_[random.below(2) * (count - 1)];
            int source = 0;
            for (int skipped = random.below(static_cast<int>(moments_[time].cheapest.count()));; ++source) {
                skipped -= moments_[time].cheapest[source];
                if (skipped < 0) {
                    break;
                }
            }
            steps.insert(steps.begin() + time,
                         {static_cast<std::uint8_t>(source), static_cast<std::uint8_t>(rest.stack),
                          static_cast<std::uint16_t>(object)});
            rest = {source, 0, rest.cost - 1};
        }
    }

    /// Lists the moments up to `time` at which the rest can have begun, and counts them.
    int findArrivals(std::span<const Stretch::Step> steps, int time, Rest rest) {
        int count = 0;
        for (int above = rest.objectsAbove; above >= 0;) {
            arrivals_[count] = time;
            count += static_cast<int>(above == 0) & static_cast<int>(moments_[time].cost == rest.cost - 1);
            if (--time < first_) {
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
    int first_ = 0; ///< The moments from first_ to last_ were swept.
    int last_ = 0;
    std::int64_t stepsSwept_ = 0;
    std::array<int, MostStacks> heights_{};
    std::array<int, MostStacks> lowestLive_{}; ///< Lower levels were never reached, or their stack filled up.
    std::vector<int> covered_;                 ///< The cost of resting at each level below the top.
    std::vector<Moment> moments_;
    std::vector<int> arrivals_;
};

} // namespace

std::unique_ptr<Router> Router::create(int stacks, int depth) {
    if (stacks <= stacksInOneWord) {
        return std::make_unique<SetRouter<stacksInOneWord>>(stacks, depth);
    }
    return std::make_unique<SetRouter<maxStacks>>(stacks, depth);
}

} // namespace poppush
