#include "app/cli/solve_options.h"

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/programs/programs.h"
#include "core/solvers/catalogue.h"

#include <poppush/inspect.h>

#include <algorithm>

namespace poppush {
namespace {

template <class Info>
std::string catalogueTable(std::span<const Info> entries) {
    TableRows rows;
    for (const Info& entry : entries) {
        rows.emplace_back(entry.id, entry.summary);
    }
    return table(rows);
}

/// ", for astar, bhpa", or nothing if no solver takes the option.
std::string forSolvers(bool SolverInfo::*takesOption) {
    std::string list;
    for (const SolverInfo& solver : solvers()) {
        if (solver.*takesOption) {
            list.append(list.empty() ? ", for " : ", ").append(solver.id);
        }
    }
    return list;
}

} // namespace

Option heuristicProgramOption() {
    return {"heuristic-program", "COMMAND",
            "Your own heuristic. It reads the instance, and answers each arrangement with a number."};
}

std::string solverIdOf(const Arguments& arguments) {
    if (arguments.has("solver-program") && arguments.has("solver")) {
        throw InputError("give --solver or --solver-program, not both");
    }
    const std::string usual = arguments.has("solver-program")      ? std::string(ownId)
                              : arguments.has("heuristic-program") ? "astar"
                                                                   : SolveOptions().solver;
    return arguments.text("solver").value_or(usual);
}

std::vector<Option> solveOptionList() {
    const SolveOptions defaults;
    return {
        {"solver", "NAME", withDefault("One of the solvers below", defaults.solver)},
        {"heuristic", "NAME",
         withDefault("One of the heuristics below" + forSolvers(&SolverInfo::takesHeuristic),
                     defaults.heuristic)},
        {"solver-program", "COMMAND",
         "Your own solver. It reads the instance as a line of JSON, or from the file {}, and prints a plan."},
        heuristicProgramOption(),
        {"weight", "W",
         withDefault("Allow a plan W times the shortest" + forSolvers(&SolverInfo::takesWeight),
                     defaults.weight)},
        {"time-limit", "SECONDS", withDefault("Stop searching after this time", defaults.timeLimitSeconds)},
        {"memory-limit", "MB",
         withDefault("Stop searching at this much memory", defaults.memoryLimitMegabytes)},
        {"threads", "N",
         withDefault("The most threads to use" + forSolvers(&SolverInfo::takesThreads), "0, every core")}};
}

std::string catalogueHelp() {
    return "Solvers:\n" + catalogueTable(solvers()) + "\nHeuristics:\n" + catalogueTable(heuristics());
}

SolveOptions readSolveOptions(const Arguments& arguments, const std::string& solverId,
                              std::vector<InstanceSource> sources) {
    SolveOptions options;
    options.solver = solverId;
    options.heuristic = arguments.text("heuristic").value_or(options.heuristic);
    options.weight = arguments.number("weight").value_or(options.weight);
    options.timeLimitSeconds = arguments.number("time-limit").value_or(options.timeLimitSeconds);
    options.memoryLimitMegabytes = arguments.integer("memory-limit").value_or(options.memoryLimitMegabytes);
    options.threads = arguments.integer("threads").value_or(options.threads);
    if (const auto command = arguments.text("heuristic-program")) {
        if (arguments.has("heuristic")) {
            throw InputError("give --heuristic or --heuristic-program, not both");
        }
        options.heuristic = ownId;
        options.ownHeuristic = heuristicProgram(QString::fromStdString(*command));
    }
    if (const auto command = arguments.text("solver-program"); command && solverId == ownId) {
        options.ownSolver = solverProgram(QString::fromStdString(*command), std::move(sources),
                                          [](const QString& notice) { tellNotices({notice}); });
    }
    validate(options);
    return options;
}

void mentionIgnoredOptions(const Arguments& arguments, const std::string& solverId) {
    const SolverInfo& solver = findSolver(solverId).info;
    for (const auto& [option, isTaken] : {std::pair{"heuristic", solver.takesHeuristic},
                                          {"heuristic-program", solver.takesHeuristic},
                                          {"weight", solver.takesWeight},
                                          {"threads", solver.takesThreads}}) {
        if (arguments.has(option) && !isTaken) {
            tell("note: " + solverId + " ignores --" + option);
        }
    }
}

} // namespace poppush
