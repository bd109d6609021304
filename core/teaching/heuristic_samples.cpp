#include "core/teaching/heuristic_samples.h"

#include "core/heuristics/heuristic.h"

#include <algorithm>

namespace poppush {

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

} // namespace poppush
