// The value of every heuristic that applies, along a plan. The rest of the plan is a way to the goal, so a
// value above the moves left is a proven overestimate. A value below them proves nothing, unless the plan is
// shortest.
#pragma once

#include <poppush/solve.h>

#include <optional>
#include <stop_token>

namespace poppush {

struct HeuristicSamples {
    struct Sample {
        int movesMade = 0;
        std::vector<int> values; ///< In the order of heuristics(), and 0 for one that does not apply.
        double ownEstimate = 0;  ///< Before it was rounded up.
    };

    std::optional<int> planLength; ///< Nothing if the moves do not reach the goal.
    std::vector<Sample> samples;   ///< Evenly spread, from the start to the last move.
    std::vector<int> applying;     ///< Indices into heuristics(), and perhaps ownIndex().
    std::string ownName;           ///< Of a heuristic of the caller's own.

    /// Where that one stands among the values: after the built-in ones.
    [[nodiscard]] static int ownIndex();

    [[nodiscard]] bool isSampled() const { return std::ssize(samples) <= samples.back().movesMade; }
    /// The last one at or before that step.
    [[nodiscard]] const Sample& sampleAt(int movesMade) const;
    [[nodiscard]] bool overestimates(const Sample& sample, int heuristic) const {
        return planLength && sample.values[heuristic] > *planLength - sample.movesMade;
    }
    [[nodiscard]] int overestimateCount(int heuristic) const;
};

/// The plan must be legal, and may be empty. `mostSamples` is at least 2. Nothing if it is stopped.
std::optional<HeuristicSamples> sampleHeuristics(const Instance& instance, const Plan& plan, int mostSamples,
                                                 const std::stop_token& stop = {});

/// Adds the options' own heuristic to the samples of that plan, within the options' limits. If it is stopped,
/// it adds nothing. Throws OwnCodeError if the heuristic fails or is too slow.
void sampleOwnHeuristic(HeuristicSamples& values, const Instance& instance, const Plan& plan,
                        const SolveOptions& options, const std::stop_token& stop = {});

} // namespace poppush
