#include "core/heuristics/estimator.h"

#include "core/heuristics/heuristic.h"

#include <algorithm>
#include <cmath>

namespace poppush {

Estimator startEstimator(const Instance& instance, const SolveOptions& options,
                         const Checkpoint& checkpoint) {
    if (options.heuristic != ownId) {
        const auto problem = std::make_shared<const Problem>(instance);
        return [problem, evaluate = findHeuristic(options.heuristic, problem->rules).evaluate,
                target = Target(*problem, problem->goal)](const Arrangement& arrangement) {
            return evaluate(problem->boardOf(arrangement), target, {}).moves;
        };
    }
    return [own = options.ownHeuristic, estimator = options.ownHeuristic->start(
                                            instance, options, checkpoint)](const Arrangement& arrangement) {
        const double estimate = estimator(arrangement);
        if (std::isnan(estimate)) {
            throw OwnCodeError("the heuristic " + own->name + " gave a value that is not a number");
        }
        return estimate;
    };
}

BatchEstimator startBatchEstimator(const Instance& instance, const SolveOptions& options,
                                   const Checkpoint& checkpoint) {
    if (options.heuristic == ownId && options.ownHeuristic->startBatches) {
        return [own = options.ownHeuristic,
                estimator = options.ownHeuristic->startBatches(instance, options, checkpoint)](
                   std::span<const Arrangement> batch) {
            std::vector<double> estimates = estimator(batch);
            if (estimates.size() != batch.size() ||
                std::ranges::any_of(estimates, [](double value) { return std::isnan(value); })) {
                throw OwnCodeError("the heuristic " + own->name +
                                   " did not give a number for each arrangement");
            }
            return estimates;
        };
    }
    return [estimator = startEstimator(instance, options, checkpoint),
            checkpoint](std::span<const Arrangement> batch) {
        std::vector<double> estimates;
        estimates.reserve(batch.size());
        for (const Arrangement& arrangement : batch) {
            checkpoint();
            estimates.push_back(estimator(arrangement));
        }
        return estimates;
    };
}

int wholeMovesOf(double estimate) {
    constexpr double most = 1e7;
    return static_cast<int>(std::ceil(std::clamp(estimate, -most, most) - estimateTolerance));
}

SolveOptions withOwnHeuristic(SolveOptions options, Estimator estimator, std::string name) {
    options.heuristic = ownId;
    options.ownHeuristic = std::make_shared<OwnHeuristic>(
        OwnHeuristic{std::move(name), [estimator = std::move(estimator)](auto&&...) { return estimator; }});
    return options;
}

} // namespace poppush
