#include "core/teaching/heuristic_samples.h"

#include "core/heuristics/estimator.h"
#include "core/heuristics/heuristic.h"
#include "core/model/wording.h"
#include "core/runtime/run.h"

#include <algorithm>

namespace poppush {

int HeuristicSamples::ownIndex() {
    return static_cast<int>(heuristics().size());
}

const HeuristicSamples::Sample& HeuristicSamples::sampleAt(int movesMade) const {
    return *std::prev(std::ranges::upper_bound(samples, movesMade, {}, &Sample::movesMade));
}

int HeuristicSamples::overestimateCount(int heuristic) const {
    return static_cast<int>(std::ranges::count_if(
        samples, [&](const Sample& sample) { return overestimates(sample, heuristic); }));
}

std::optional<HeuristicSamples> sampleHeuristics(const Instance& instance, const Plan& plan, int mostSamples,
                                                 const std::stop_token& stop) {
    const Problem problem(instance);
    const Target target(problem, problem.goal);
    const auto length = static_cast<int>(plan.size());
    const int intervals = std::min(length, mostSamples - 1);
    Board board = problem.start;
    HeuristicSamples values;
    for (int index = 0; index < std::ssize(heuristics()); ++index) {
        if (problem.rules.offers(findHeuristic(heuristics()[index].id).needs)) {
            values.applying.push_back(index);
        }
    }
    int made = 0;
    for (std::int64_t index = 0; index <= intervals; ++index) {
        for (; made < index * length / std::max(1, intervals); ++made) {
            problem.rules.apply(board, plan[made]);
        }
        HeuristicSamples::Sample& sample = values.samples.emplace_back();
        sample.movesMade = made;
        sample.values.resize(heuristics().size());
        for (const int heuristic : values.applying) {
            if (stop.stop_requested()) {
                return std::nullopt;
            }
            sample.values[heuristic] =
                findHeuristic(heuristics()[heuristic].id).evaluate(board, target, {}).moves;
        }
    }
    if (problem.rules.isGoal(board)) {
        values.planLength = length;
    }
    return values;
}

void sampleOwnHeuristic(HeuristicSamples& values, const Instance& instance, const Plan& plan,
                        const SolveOptions& options, const std::stop_token& stop) {
    validate(options);
    Run run(instance, options, stop);
    HeuristicSamples more = values;
    more.ownName = options.ownHeuristic->name;
    more.applying.push_back(HeuristicSamples::ownIndex());
    try {
        const Estimator estimator = startEstimator(instance, options, [&run] { run.checkpoint(); });
        Arrangement arrangement = openingOf(instance);
        int made = 0;
        for (HeuristicSamples::Sample& sample : more.samples) {
            for (; made < sample.movesMade; ++made) {
                run.rules().apply(arrangement, plan[made]);
            }
            run.checkpoint();
            sample.ownEstimate = estimator(arrangement);
            sample.values.push_back(wholeMovesOf(sample.ownEstimate));
        }
        values = std::move(more);
    } catch (const Interruption& interruption) {
        if (!interruption.reason.empty()) {
            throw OwnCodeError(interruption.reason);
        }
        if (interruption.cause != Status::Cancelled) {
            throw OwnCodeError("the heuristic " + more.ownName + " did not get through the plan in " +
                               shortestDigits(options.timeLimitSeconds) + " s");
        }
    }
}

} // namespace poppush
