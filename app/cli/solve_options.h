// The options that choose a solver and its limits, for every command that solves one instance.
#pragma once

#include "app/cli/command.h"
#include "app/programs/programs.h"

#include <poppush/solve.h>

namespace poppush {

Option heuristicProgramOption();

/// --solver first. Then --heuristic, the two for programs, --weight, --time-limit, --memory-limit and
/// --threads.
std::vector<Option> solveOptionList();

/// The tables of solvers and heuristics, to which those options' help refers.
std::string catalogueHelp();

/// Without --solver, a heuristic program implies A*. Throws InputError.
std::string solverIdOf(const Arguments& arguments);

/// Reads all but --solver, which a command may let repeat. Throws InputError.
SolveOptions readSolveOptions(const Arguments& arguments, const std::string& solverId,
                              std::vector<InstanceSource> sources = {});

/// Not an error, so that a script can pass the same options to every solver.
void mentionIgnoredOptions(const Arguments& arguments, const std::string& solverId);

} // namespace poppush
