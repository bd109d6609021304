// Tries a heuristic on an instance's states, against their true distances to the goal.
#pragma once

#include <poppush/solve.h>

namespace poppush {

struct Overestimate {
    Arrangement arrangement;
    double estimate = 0;
    int movesLeft = 0;
    bool isProven =
        true; ///< Otherwise `movesLeft` is the length of a plan, and the truth may be lower still.
};

/// One move, over which the estimate falls by more than one.
struct EstimateDrop {
    Arrangement arrangement;
    Move move;
    double before = 0;
    double after = 0;
    std::optional<int> movesLeft{}; ///< Before the move. Nothing unless it is proven.
};

struct HeuristicCheck {
    /// Nothing where the walk is incomplete and has found no fault. What overestimates is not consistent
    /// either.
    std::optional<bool> admissible;
    std::optional<bool> consistent;
    std::int64_t states = 0; ///< Copies of a name count as alike.
    bool complete = false;   ///< All that the start leads to was walked.
    std::optional<Status> stoppedBy;
    std::string reason; ///< What a heuristic of the caller's own did wrong, if anything.
    /// Each has the fewest moves left of those that were found.
    std::optional<Overestimate> overestimate;
    std::optional<EstimateDrop> drop;
};

/// Takes the heuristic, and the limits of time and memory, from the options. Where the states are too many,
/// it walks those near the goal. `onStates` hears the count so far. Throws as solve() does.
HeuristicCheck checkHeuristic(const Instance& instance, const SolveOptions& options,
                              const std::stop_token& stop = {},
                              const std::function<void(std::int64_t)>& onStates = {});

struct HeuristicTrial {
    SolveOptions options;
    SolveResult result;
};

/// A* with the options' heuristic, and then with each other built-in one that applies. They share the time
/// limit.
std::vector<HeuristicTrial> tryHeuristics(const Instance& instance, const SolveOptions& options,
                                          const std::stop_token& stop = {},
                                          const ProgressCallback& onProgress = {});

} // namespace poppush
