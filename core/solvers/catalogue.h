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
};

/// Throws InputError for an unknown id.
const Solver& findSolver(std::string_view id);

} // namespace poppush
