// solve(), as run from a terminal.
#pragma once

#include <poppush/solve.h>

namespace poppush {

/// Ctrl-C stops the search and keeps its best plan. Shows a line of progress if standard error is a terminal.
SolveResult solveSupervised(const Instance& instance, const SolveOptions& options);

} // namespace poppush
