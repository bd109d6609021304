#include "core/best/dealing/timetable.h"

#include "core/model/random_source.h"
#include "core/model/rules.h"

#include <algorithm>
#include <numeric>

namespace poppush {
namespace {

class Scheduler {
public:
    Scheduler(const Instance& instance, const Recipe& recipe)
        : instance_(instance), rules_(instance), recipe_(recipe), random_(recipe.seed), goal_(instance.goal),
          settled_(rules_.settledCounts(instance.start)), order_(instance.stackCount()) {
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
        const Order exactOrder = recipe_.sortsInPlace ? Order::SortedAfterwards : Order::AsListed;
        const Order order = rules_.orderMatters() ? exactOrder : Order::Any;
        if (recipe_.reach > 0) {
            addFirstRound();
        }
        for (const int stack : order_) {
            visits_.push_back({stack, bodyOf(goal_[stack]), order});
        }
        for (const int stack : order_) {
            if (std::ssize(goal_[stack]) > recipe_.bodyHeight) {
                visits_.push_back({stack, goal_[stack], order});
            }
        }
        return std::move(visits_);
    }

private:
    [[nodiscard]] Stack bodyOf(const Stack& stack) const {
        return {stack.begin(),
                stack.begin() + std::min<std::ptrdiff_t>(std::ssize(stack), recipe_.bodyHeight)};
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
            rank(stack, 0, recipe_.bodyHeight);
        }
        for (const int stack : order_) {
            rank(stack, recipe_.bodyHeight, instance_.depth);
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
            release(stack, recipe_.bodyHeight, instance_.depth);
        }
        for (const int turn : spreadTurns()) {
            Visit visit{order_[turn], {}, Order::Any};
            release(visit.stack, 0, recipe_.bodyHeight);
            const int end =
                std::min(count, firstRanks_[turn] + recipe_.reach * count / instance_.stackCount());
            const int room = recipe_.bodyHeight - settled_[visit.stack];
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
    Recipe recipe_;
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

std::vector<Visit> makeTimetable(const Instance& instance, const Recipe& recipe) {
    return Scheduler(instance, recipe).run();
}

} // namespace poppush
