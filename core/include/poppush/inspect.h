// What can be said of a valid instance without a search.
#pragma once

#include <poppush/instance.h>

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace poppush {

struct Feasibility {
    bool feasible = true; ///< False only with a proof.
    /// A clause that reads well after "Solvable: " or "Impossible: ". It may hold objects' names.
    std::string reason;
    /// The objects that make the instance impossible.
    std::vector<ObjectId> stuck;
    bool decided = true; ///< False where only a search can tell. `feasible` is then true.
};

/// Makes no search. It always decides the paper's two kinds of instance.
Feasibility checkFeasibility(const Instance& instance);

struct HeuristicInfo {
    std::string_view id; ///< As in SolveOptions and on the command line.
    std::string_view name;
    std::string_view summary;
    bool admissible = false; ///< Never above the true number of moves left.
};

std::span<const HeuristicInfo> heuristics();

struct Estimate {
    int value = 0;
    std::vector<int> shares; ///< Indexed by object.
    bool isMaximum = false;  ///< Whether the value is the largest share; otherwise it is their sum.
};

/// The moves left from `arrangement`, as searches see them. Throws InputError for a heuristic that is unknown
/// or does not apply to the instance.
Estimate estimate(const Instance& instance, const Arrangement& arrangement, std::string_view heuristic);

/// No plan for the instance is shorter.
int lowerBound(const Instance& instance);

/// The paper's counting bound: some solvable exact-match instance of this size needs at least so many
/// moves. It says nothing of any one instance.
int countingBound(int stacks, int depth, int objects);

} // namespace poppush
