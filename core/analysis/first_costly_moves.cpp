#include "core/analysis/first_costly_moves.h"

#include "core/model/problem.h"
#include "core/model/rules.h"
#include "core/runtime/workers.h"

#include <poppush/inspect.h>

#include <algorithm>
#include <chrono>
#include <limits>
#include <map>
#include <mutex>

namespace poppush {
namespace {

class StrayFinder {
public:
    StrayFinder(const Instance& instance, const CostlyMoveOptions& options, std::stop_token stop,
                const std::function<void(int)>& onProgress)
        : instance_(instance), rules_(instance), options_(options), stop_(std::move(stop)),
          onProgress_(onProgress) {}

    FirstCostlyMoves run(std::span<const Plan* const> plans) {
        FirstCostlyMoves result{.moves = std::vector<std::optional<int>>(plans.size()),
                                .faults = std::vector<std::optional<Fault>>(plans.size())};
        int bestLength = options_.bestPlan.empty() ? std::numeric_limits<int>::max()
                                                   : static_cast<int>(options_.bestPlan.size());
        for (const Plan* plan : plans) {
            bestLength = std::min(bestLength, static_cast<int>(plan->size()));
        }
        const SolveResult whole = search(
            instance_, {.timeLimitSeconds = options_.timeLimitSeconds / 2, .threads = options_.threads},
            [&](const Progress& progress) {
                const int bound = std::max(options_.lowerBound, progress.lowerBound);
                return bound >= std::min(bestLength, progress.bestLength.value_or(bestLength));
            });
        result.isImpossible = whole.status == Status::Infeasible;
        result.lowerBound = result.isImpossible ? 0 : std::max(options_.lowerBound, whole.lowerBound);
        if (whole.status == Status::Solved) {
            bestLength = std::min(bestLength, static_cast<int>(whole.plan.size()));
            result.foundPlan = whole.plan;
        }
        if (result.lowerBound != bestLength) {
            return result;
        }
        result.shortest = shortest_ = bestLength;
        // One arrangement for each move of each plan is held.
        constexpr std::int64_t mostObjectsHeld = 2'000'000;
        if (std::int64_t{shortest_} * instance_.objectCount() > mostObjectsHeld) {
            return result;
        }
        noteShortestWay(openingOf(instance_), result.foundPlan.value_or(Plan()), shortest_);
        noteShortestWay(openingOf(instance_), options_.bestPlan, shortest_);
        for (const Plan* plan : plans) {
            noteShortestWay(openingOf(instance_), *plan, shortest_);
        }
        Workers workers(options_.threads);
        memoryEach_ = std::max(1, defaultMemoryLimitMegabytes() / workers.count());
        workers.forEach(static_cast<int>(plans.size()), [&](int /*worker*/, int index) {
            if (const std::optional<int> move = firstCostlyMoveOf(*plans[index])) {
                result.moves[index] = move;
                result.faults[index] = faultOf(*plans[index], *move);
            }
            report(1);
        });
        return result;
    }

private:
    /// An arrangement, and the moves that a shortest plan would have left on coming there.
    using Question = std::pair<Arrangement, int>;

    [[nodiscard]] double secondsLeft() const {
        return options_.timeLimitSeconds -
               std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count();
    }

    void report(int newlyDone) {
        const std::scoped_lock lock(mutex_);
        done_ += newlyDone;
        if (onProgress_) {
            onProgress_(done_);
        }
    }

    SolveResult search(const Instance& instance, const SolveOptions& limits,
                       const std::function<bool(const Progress&)>& isEnough) {
        std::stop_source enough;
        const std::stop_callback passOn(stop_, [&enough] { enough.request_stop(); });
        return solve(instance, limits, enough.get_token(), [&](const Progress& progress) {
            if (isEnough(progress)) {
                enough.request_stop();
            }
            report(0);
        });
    }

    /// Does nothing unless the plan has so many moves.
    void noteShortestWay(Arrangement arrangement, const Plan& plan, int movesLeft) {
        if (std::ssize(plan) != movesLeft) {
            return;
        }
        const std::scoped_lock lock(mutex_);
        for (const Move move : plan) {
            answers_[{arrangement, movesLeft--}] = move;
            rules_.apply(arrangement, move);
        }
    }

    /// What is known without a search.
    std::optional<bool> recall(const Question& question) {
        if (question.second == 0) {
            return rules_.isGoal(question.first);
        }
        const std::scoped_lock lock(mutex_);
        const auto found = answers_.find(question);
        return found == answers_.end() ? std::nullopt : std::optional(found->second.has_value());
    }

    std::optional<bool> canFinish(const Question& question) {
        const double seconds = secondsLeft();
        if (const std::optional<bool> known = recall(question);
            known || seconds <= 0 || stop_.stop_requested()) {
            return known;
        }
        const int moves = question.second;
        const Instance rest = restartedAt(instance_, question.first);
        if (lowerBound(rest) > moves) {
            return false;
        }
        const SolveResult result =
            search(rest, {.timeLimitSeconds = seconds, .memoryLimitMegabytes = memoryEach_, .threads = 1},
                   [moves](const Progress& progress) {
                       return progress.lowerBound > moves || progress.bestLength == moves;
                   });
        if (result.status == Status::Solved && std::ssize(result.plan) == moves) {
            noteShortestWay(question.first, result.plan, moves);
        } else if (result.status == Status::Infeasible || result.lowerBound > moves) {
            const std::scoped_lock lock(mutex_);
            answers_[question] = std::nullopt;
        }
        return recall(question);
    }

    std::optional<int> firstCostlyMoveOf(const Plan& plan) {
        if (std::ssize(plan) == shortest_) {
            return std::nullopt;
        }
        // After so many moves the plan is known to be on a shortest way, or off all.
        int onTrack = 0;
        int astray = shortest_ + 1;
        std::vector<Question> questions{{openingOf(instance_), shortest_}};
        while (std::ssize(questions) < astray) {
            const auto made = static_cast<int>(questions.size());
            Question next{questions.back().first, shortest_ - made};
            rules_.apply(next.first, plan[made - 1]);
            if (const std::optional<bool> known = recall(questions.emplace_back(std::move(next)))) {
                (*known ? onTrack : astray) = made;
            }
        }
        while (astray - onTrack > 1) {
            const int middle = (onTrack + astray) / 2;
            const std::optional<bool> isOnTrack = canFinish(questions[middle]);
            if (!isOnTrack) {
                return std::nullopt;
            }
            (*isOnTrack ? onTrack : astray) = middle;
        }
        return onTrack;
    }

    /// The moves before `index` must be known to keep to a shortest way.
    Fault faultOf(const Plan& plan, int index) {
        Arrangement before = openingOf(instance_);
        std::optional<Move> previous;
        for (const Move move : std::span(plan).first(index)) {
            Rules::carry(before, move);
            previous = rules_.letLeave(before).empty() ? std::optional(move) : std::nullopt;
        }
        const std::scoped_lock lock(mutex_);
        const std::optional<Move> better =
            index < shortest_ ? answers_.at({before, shortest_ - index}) : std::nullopt;
        return findFault(rules_, before, plan[index], better, previous);
    }

    const Instance& instance_;
    Rules rules_;
    const CostlyMoveOptions& options_;
    std::stop_token stop_;
    const std::function<void(int)>& onProgress_;
    std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
    int shortest_ = 0;
    int memoryEach_ = 1;
    std::mutex mutex_;                                ///< Guards what follows.
    std::map<Question, std::optional<Move>> answers_; ///< The first move of a way to finish, if there is one.
    int done_ = 0;
};

} // namespace

FirstCostlyMoves findFirstCostlyMoves(const Instance& instance, std::span<const Plan* const> plans,
                                      const CostlyMoveOptions& options, const std::stop_token& stop,
                                      const std::function<void(int done)>& onProgress) {
    return StrayFinder(instance, options, stop, onProgress).run(plans);
}

} // namespace poppush
