// The options that choose a solver and its limits, for every command that solves one instance.
#pragma once

#include "app/cli/command.h"

#include <poppush/solve.h>

namespace poppush {

/// --solver, --heuristic, --weight, --time-limit, --memory-limit and --threads, in that order.
std::vector<Option> solveOptionList();

/// The tables of solvers and heuristics, to which those options' help refers.
std::string catalogueHelp();

/// Reads all but --solver, which a command may let repeat. Throws InputError.
SolveOptions readSolveOptions(const Arguments& arguments, const std::string& solverId);

/// Not an error, so that a script can pass the same options to every solver.
void mentionIgnoredOptions(const Arguments& arguments, const std::string& solverId);

} // namespace poppush
