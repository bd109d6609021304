// The list of solvers, which feeds the window, the command line and the tests.
#pragma once

#include "core/runtime/run.h"

#include <poppush/solve.h>

namespace poppush {

struct Solver {
    SolverInfo info;
    /// Called for a valid, feasible instance. It hands its plans and bounds to the run.
    void (*solve)(Run&);
    std::string (*guarantee)(const SolveOptions&);
    Properties needs; ///< Apart from those of its heuristic.
};

/// Throws InputError for an unknown id.
const Solver& findSolver(std::string_view id);
/// Throws it also if the rules lack what the solver needs, or the heuristic that it takes.
const Solver& findSolver(const SolveOptions& options, const Rules& rules);

/// solve(), for a valid instance and valid options, and with the instance's rules or ones that offer less.
SolveResult solveUnder(Rules rules, const Instance& instance, const SolveOptions& options,
                       std::stop_token stop = {}, const ProgressCallback& onProgress = {});

} // namespace poppush
