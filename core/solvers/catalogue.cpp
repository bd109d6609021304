#include "core/solvers/catalogue.h"

#include "core/best/best.h"
#include "core/constructive/poly_d.h"
#include "core/constructive/poly_lsr.h"
#include "core/heuristics/heuristic.h"
#include "core/model/find_by_id.h"
#include "core/model/wording.h"
#include "core/search/best_first.h"
#include "core/search/breadth_first.h"
#include "core/search/iterative_deepening.h"

#include <array>

namespace poppush {
namespace {

std::string shortest(const SolveOptions& /*options*/) {
    return "Finds a shortest plan, if the limits allow.";
}

std::string asHeuristicAndWeightAllow(const SolveOptions& options) {
    if (options.heuristic == ownId) {
        return "Nothing is known of this heuristic, so the plan may not be shortest.";
    }
    if (!findHeuristic(options.heuristic).info.admissible) {
        return "This heuristic can overestimate, so the plan may not be shortest.";
    }
    if (options.weight == 1 || !findSolver(options.solver).info.takesWeight) {
        return shortest(options);
    }
    return "Finds a plan at most " + shortestDigits(options.weight) + " times as long as the shortest.";
}

std::string shortAndProvenIfPossible(const SolveOptions& /*options*/) {
    return "Finds a plan, for most kinds at once, and a proven shortest one if the limits allow.";
}

std::string firstFound(const SolveOptions& /*options*/) {
    return "Ends at the first plan that it finds, which may be far from shortest.";
}

std::string onlyReplayed(const SolveOptions& /*options*/) {
    return "Its plan is checked, but nothing that it says counts as a proof.";
}

void askOwnSolver(Run& run) {
    run.offerPlan(
        run.options().ownSolver->solve(run.instance(), run.options(), [&run] { run.checkpoint(); }));
}

std::string atOnce(const SolveOptions& /*options*/) {
    return "Finds a plan at once, at any size, but it may be far from shortest.";
}

template <PhasedPlan (*Construct)(const Instance&)>
void offerConstruction(Run& run) {
    PhasedPlan built = Construct(run.instance());
    run.offerPlan(std::move(built.plan), std::move(built.phases));
}

constexpr Properties oneWayNeeds{};
constexpr Properties twoWayNeeds{Property::OneGoalState, Property::ReversibleMoves};

constexpr std::array solverCatalogue{
    Solver{{.id = "best",
            .name = "Best",
            .summary = "Has a plan at once, then shortens it while it raises the lower bound, on all cores.",
            .takesThreads = true,
            .searches = true},
           best,
           shortAndProvenIfPossible,
           oneWayNeeds},
    Solver{{.id = "astar",
            .name = "A*",
            .summary = "Expands the arrangement with the fewest moves made plus moves estimated.",
            .takesHeuristic = true,
            .takesWeight = true,
            .searches = true},
           aStar,
           asHeuristicAndWeightAllow,
           oneWayNeeds},
    Solver{{.id = "bhpa",
            .name = "Bidirectional A* (BHPA)",
            .summary = "One A* from the start and one from the goal.",
            .takesHeuristic = true,
            .takesWeight = true,
            .searches = true},
           bhpa,
           asHeuristicAndWeightAllow,
           twoWayNeeds},
    Solver{{.id = "bfs",
            .name = "Breadth-first search",
            .summary = "Tries all arrangements one move away, then two, and so on.",
            .searches = true},
           breadthFirst,
           shortest,
           oneWayNeeds},
    Solver{{.id = "bi-bfs",
            .name = "Bidirectional BFS",
            .summary = "Breadth-first from the start and from the goal, until the two meet.",
            .searches = true},
           bidirectionalBreadthFirst,
           shortest,
           twoWayNeeds},
    Solver{{.id = "poly-d",
            .name = "Poly-D",
            .summary = "Builds one stack after another, digging out each object in its turn."},
           offerConstruction<polyD>,
           atOnce,
           allProperties},
    Solver{{.id = "poly-lsr",
            .name = "Poly-LSR",
            .summary = "Sends objects to their stacks by repeated halving, then sorts each stack."},
           offerConstruction<polyLsr>,
           atOnce,
           allProperties},

    Solver{
        {.id = "idastar",
         .name = "IDA*",
         .summary = "Depth-first up to a bound on moves made plus moves estimated, which rises each round.",
         .takesHeuristic = true,
         .searches = true},
        idaStar,
        asHeuristicAndWeightAllow,
        oneWayNeeds},
    Solver{{.id = "greedy",
            .name = "Greedy best-first",
            .summary = "Expands the arrangement with the fewest moves estimated, however far it has come.",
            .takesHeuristic = true,
            .searches = true},
           greedy,
           firstFound,
           oneWayNeeds},
};

/// Not listed, since it is nothing without the options that carry its code.
constexpr Solver ownSolverEntry{{.id = ownId, .name = "Your own", .summary = "A solver that you supply."},
                                askOwnSolver,
                                onlyReplayed,
                                {}};

} // namespace

std::span<const SolverInfo> solvers() {
    static const std::vector<SolverInfo> infos = infosOf(solverCatalogue);
    return infos;
}

const Solver& findSolver(std::string_view id) {
    return id == ownId ? ownSolverEntry : findById(solverCatalogue, id, "solver");
}

const Solver& findSolver(const SolveOptions& options, const Rules& rules) {
    const Solver& solver = findSolver(options.solver);
    rules.require(solver.needs, "the solver " + options.solver);
    if (solver.info.takesHeuristic) {
        findHeuristic(options.heuristic, rules);
        if (options.heuristic == ownId && solver.solve == bhpa) {
            throw InputError("the solver bhpa also estimates the way back to the start, which a heuristic of "
                             "your own cannot");
        }
    }
    return solver;
}

std::string guarantee(const SolveOptions& options) {
    return findSolver(options.solver).guarantee(options);
}

} // namespace poppush
