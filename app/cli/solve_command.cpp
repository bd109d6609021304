#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/cli/solve_report.h"
#include "app/cli/supervised_solve.h"

#include <poppush/inspect.h>

#include <algorithm>

namespace poppush {
namespace {

SolveOptions readOptions(const Arguments& arguments) {
    SolveOptions options;
    options.solver = arguments.text("solver").value_or(options.solver);
    options.heuristic = arguments.text("heuristic").value_or(options.heuristic);
    options.weight = arguments.number("weight").value_or(options.weight);
    options.timeLimitSeconds = arguments.number("time-limit").value_or(options.timeLimitSeconds);
    options.memoryLimitMegabytes = arguments.integer("memory-limit").value_or(options.memoryLimitMegabytes);
    options.threads = arguments.integer("threads").value_or(options.threads);
    validate(options);
    return options;
}

/// Not an error, so that a script can pass the same options to every solver.
void mentionIgnoredOptions(const Arguments& arguments, const std::string& solverId) {
    const SolverInfo& solver = *std::ranges::find(solvers(), solverId, &SolverInfo::id);
    for (const auto& [option, isTaken] : {std::pair{"heuristic", solver.takesHeuristic},
                                          {"weight", solver.takesWeight},
                                          {"threads", solver.takesThreads}}) {
        if (arguments.has(option) && !isTaken) {
            tell("note: " + solverId + " ignores --" + option);
        }
    }
}

ExitStatus runSolve(const Arguments& arguments) {
    const SolveOptions options = readOptions(arguments);
    const Instance instance = loadInstance(arguments.operand(0)).instance;
    mentionIgnoredOptions(arguments, options.solver);
    const SolveResult result = solveSupervised(instance, options);
    if (arguments.has("json")) {
        printJsonReport(options, result);
    } else {
        printTextReport(instance, result);
    }
    return result.status == Status::Solved ? ExitStatus::Done : ExitStatus::NoPlan;
}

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

Command solveCommand() {
    const SolveOptions defaults;
    const auto withDefault = [](const std::string& help, const std::string& value) {
        return help + ". Default: " + value + ".";
    };
    return {
        .name = "solve",
        .summary = "Find a plan for an instance.",
        .operands = {"FILE"},
        .options = {{"solver", "NAME", withDefault("One of the solvers below", defaults.solver)},
                    {"heuristic", "NAME",
                     withDefault("One of the heuristics below" + forSolvers(&SolverInfo::takesHeuristic),
                                 defaults.heuristic)},
                    {"weight", "W",
                     withDefault("Allow a plan W times the shortest" + forSolvers(&SolverInfo::takesWeight),
                                 decimal(defaults.weight, 0))},
                    {"time-limit", "SECONDS",
                     withDefault("Stop searching after this time", decimal(defaults.timeLimitSeconds, 0))},
                    {"memory-limit", "MB",
                     withDefault("Stop searching at this much memory",
                                 std::to_string(defaults.memoryLimitMegabytes))},
                    {"threads", "N",
                     withDefault("The most threads to use" + forSolvers(&SolverInfo::takesThreads),
                                 "0, every core")},
                    {"json", "", "Print the result as JSON."}},
        .details = "Solvers:\n" + catalogueTable(solvers()) + "\nHeuristics:\n" +
                   catalogueTable(heuristics()) +
                   "\nCtrl-C stops the search and prints the best plan so far.\n",
        .run = runSolve,
    };
}

} // namespace poppush
