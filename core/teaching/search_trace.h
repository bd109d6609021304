// The record of a search, one expansion at a time. An observer in the real search writes it. Nothing is
// overwritten: each entry of a frontier says from when to when it was there, so any step can be looked at.
//
// Step 0 is the beginning, step k the kth expansion, and the step after the last expansion is the end.
#pragma once

#include "core/search/search_observer.h"

#include <poppush/solve.h>

#include <limits>

namespace poppush {

struct SearchKind {
    std::string_view solver; ///< As in SolveOptions.
    bool isBestFirst = false;
    bool fromBothEnds = false;
};

/// The solvers that can be traced.
std::span<const SearchKind> searchKinds();

struct TraceLimits {
    int expansions = 2000;
    int children = 20000; ///< The expansion that reaches this many is the last.
};

struct SearchTrace {
    static constexpr int none = -1;
    static constexpr int never = std::numeric_limits<int>::max();

    struct State {
        Direction side = Direction::Forward;
        int number = 0; ///< In its own tree.
        /// As first reached. It stands for all that differ only in objects that share a label.
        Arrangement arrangement;
        int estimate = 0;       ///< h
        bool isDeadEnd = false; ///< It is no goal, and no move is legal.
    };

    /// One way to a state, and its wait in the frontier. The times are steps.
    struct FrontierEntry {
        int state = 0;
        int parent = none; ///< A state.
        int distance = 0;  ///< g
        int priority = 0;  ///< f
        int addedAt = 0;
        int outdatedAt = never; ///< By a better path.
        int removedAt = never;  ///< Expanded, or dropped just before that step because it was outdated.
    };

    struct Child {
        Move move;
        ChildFate fate = ChildFate::New;
        int state = 0;
        int earlierDistance = 0; ///< Unless it is new.
        int twin = none; ///< The same state in the other tree, which makes a plan. In a one-way search, any
                         ///< goal has the goal's root.
    };

    struct Expansion {
        int entry = 0;
        std::vector<Child> children;
    };

    struct Solution {
        int foundAt = 0;
        Plan plan;
        /// States from the start to the goal. Where the trees meet, both twins are listed.
        std::vector<int> path;
    };

    enum class Ending { Solved, Exhausted, CutShort };

    Instance instance;
    SolveOptions options;
    SearchKind kind;
    TraceLimits limits;
    std::vector<State> states; ///< The opening, the goal as drawn, and then in the order of reaching them.
    std::vector<FrontierEntry> entries; ///< In the order of adding them.
    std::vector<int> entriesByTurn;     ///< Of two that wait in one frontier, the earlier here leaves first.
    std::vector<Expansion> expansions;
    std::vector<Solution> solutions; ///< Each is shorter than the one before.
    Ending ending = Ending::CutShort;
    bool isProven = false; ///< That the last solution is shortest.

    [[nodiscard]] int lastStep() const { return static_cast<int>(expansions.size()) + 1; }
    /// Null at the beginning and at the end.
    [[nodiscard]] const Expansion* expansionAt(int step) const {
        return step > 0 && step < lastStep() ? &expansions[step - 1] : nullptr;
    }
    [[nodiscard]] const State& stateOf(int entry) const { return states[entries[entry].state]; }
    [[nodiscard]] static int rootOf(Direction side) { return side == Direction::Forward ? 0 : 1; }
};

/// Runs the search until it ends, a limit is reached or `stop` is requested. Unlike solve(), it also
/// searches an impossible instance. Throws InputError, also for a solver that cannot be traced.
SearchTrace traceSearch(const Instance& instance, const SolveOptions& options, TraceLimits limits = {},
                        std::stop_token stop = {});

} // namespace poppush
