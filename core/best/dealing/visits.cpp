#include "core/best/dealing/visits.h"

#include "core/model/random_source.h"
#include "core/model/rules.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace poppush {
namespace {

class VisitScheduler {
public:
    VisitScheduler(const Instance& instance, const DealParameters& parameters)
        : instance_(instance), rules_(instance), parameters_(parameters), random_(parameters.seed),
          goal_(instance.goal), settled_(rules_.settledCounts(instance.start)),
          order_(instance.stackCount()) {
        std::iota(order_.begin(), order_.end(), 0);
        random_.shuffle(order_);
        // Lowest first: the room above a finished stack takes objects without burying any that are needed.
        std::ranges::stable_sort(order_, {}, [this](int stack) { return bodyOf(goal_[stack]).size(); });
        if (!rules_.orderMatters()) {
            const std::vector<Position> starts = positionsOf(instance.start);
            for (int stack = 0; stack < instance.stackCount(); ++stack) {
                std::ranges::stable_partition(goal_[stack], [&](ObjectId object) {
                    return starts[object].stack == stack && starts[object].height < settled_[stack];
                });
            }
        }
    }

    std::vector<Visit> run() && {
        const GatherOrder exactOrder =
            parameters_.sortsInPlace ? GatherOrder::SortedAfterwards : GatherOrder::AsListed;
        const GatherOrder order = rules_.orderMatters() ? exactOrder : GatherOrder::Any;
        if (parameters_.reach > 0) {
            addFirstRound();
        }
        for (const int stack : order_) {
            visits_.push_back({stack, bodyOf(goal_[stack]), order});
        }
        for (const int stack : order_) {
            if (std::ssize(goal_[stack]) > parameters_.bodyHeight) {
                visits_.push_back({stack, goal_[stack], order});
            }
        }
        return std::move(visits_);
    }

private:
    [[nodiscard]] Stack bodyOf(const Stack& stack) const {
        return {stack.begin(),
                stack.begin() + std::min<std::ptrdiff_t>(std::ssize(stack), parameters_.bodyHeight)};
    }

    /// Numbers the unsettled objects in the order of need, and notes the first number of each body.
    void rankObjects() {
        ranks_.resize(instance_.objectCount());
        const auto rank = [this](int stack, int lowest, int end) {
            for (int height = std::max(lowest, settled_[stack]);
                 height < std::min<int>(end, std::ssize(goal_[stack])); ++height) {
                ranks_[goal_[stack][height]] = static_cast<int>(ranked_.size());
                ranked_.push_back(goal_[stack][height]);
            }
        };
        for (const int stack : order_) {
            firstRanks_.push_back(static_cast<int>(ranked_.size()));
            rank(stack, 0, parameters_.bodyHeight);
        }
        for (const int stack : order_) {
            rank(stack, parameters_.bodyHeight, instance_.depth);
        }
    }

    /// Turns of the second round, in steps of the golden ratio: any few in a row are spread over all of it.
    std::vector<int> spreadTurns() {
        constexpr std::uint32_t goldenStep = 2654435769U;
        const auto offset = static_cast<std::uint32_t>(random_.below(1 << 16)) << 16U;
        std::vector<int> times(order_.size());
        std::iota(times.begin(), times.end(), 0);
        std::ranges::sort(times, {}, [&](int time) { return offset + goldenStep * time; });
        std::vector<int> turns(times.size());
        for (int turn = 0; turn < std::ssize(times); ++turn) {
            turns[times[turn]] = turn;
        }
        return turns;
    }

    void addFirstRound() {
        rankObjects();
        const auto count = static_cast<int>(ranked_.size());
        std::vector<bool> isInPool(count);
        const auto release = [&](int stack, int lowest, int end) {
            const Stack& objects = instance_.start[stack];
            for (int height = std::max(lowest, settled_[stack]);
                 height < std::min<int>(end, std::ssize(objects)); ++height) {
                isInPool[ranks_[objects[height]]] = true;
            }
        };
        for (const int stack : order_) {
            release(stack, parameters_.bodyHeight, instance_.depth);
        }
        for (const int turn : spreadTurns()) {
            Visit visit{order_[turn], {}, GatherOrder::Any};
            release(visit.stack, 0, parameters_.bodyHeight);
            const int end =
                std::min(count, firstRanks_[turn] + parameters_.reach * count / instance_.stackCount());
            const int room = parameters_.bodyHeight - settled_[visit.stack];
            for (int rank = firstRanks_[turn]; rank < end && std::ssize(visit.objects) < room; ++rank) {
                if (isInPool[rank]) {
                    isInPool[rank] = false;
                    visit.objects.push_back(ranked_[rank]);
                }
            }
            visits_.push_back(std::move(visit));
        }
    }

    const Instance& instance_;
    Rules rules_;
    DealParameters parameters_;
    RandomSource random_;
    Arrangement goal_; ///< With the settled objects lowest, also in the stack match.
    std::vector<int> settled_;
    std::vector<int> order_;
    std::vector<ObjectId> ranked_;
    std::vector<int> ranks_;
    std::vector<int> firstRanks_;
    std::vector<Visit> visits_;
};

} // namespace

std::vector<DealParameters> likelyDealParameters(const Instance& instance) {
    const int stacks = instance.stackCount();
    const int height = std::min(instance.depth, (instance.objectCount() + stacks - 2) / (stacks - 1));
    // A pool of m stacks' worth sorts about 2m ways in each round, and the two rounds multiply.
    const double ways = std::sqrt(stacks);
    const auto pool = static_cast<int>(std::lround(instance.depth * std::min(0.8 / ways, 0.33)));
    const int body = std::clamp(instance.depth - std::max(1, pool), 1, std::max(1, height));
    // A shallow stack is dealt onto fewer piles than that.
    const int reach =
        std::max(static_cast<int>(std::lround(1.3 * ways)), 5 * stacks / (2 * instance.depth + 1));

    std::vector<DealParameters> guesses;
    if (height > stacks) {
        // With few stacks, much hangs on the order of the visits.
        for (std::uint64_t seed = 1; seed <= (stacks < 8 ? 3U : 1U); ++seed) {
            guesses.push_back({body, reach, true, seed});
        }
    }
    guesses.insert(guesses.end(), {{body, reach}, {instance.depth, 0}});
    if (instance.freeSlots() >= 2 * instance.depth) { // The free room is a pool already.
        guesses.insert(guesses.end(), {{body, 0}, {body, 1 + reach / 4}, {body, 1 + reach / 4, true}});
    }
    return guesses;
}

std::vector<Visit> scheduleVisits(const Instance& instance, const DealParameters& parameters) {
    return VisitScheduler(instance, parameters).run();
}

} // namespace poppush
