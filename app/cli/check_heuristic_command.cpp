#include "app/cli/arguments.h"
#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/cli/kind_options.h"
#include "app/cli/solve_options.h"
#include "app/cli/terminal.h"
#include "app/files/text/json_writer.h"
#include "app/programs/programs.h"
#include "core/model/wording.h"
#include "core/teaching/heuristic_check.h"

namespace poppush {
namespace {

constexpr double defaultCheckSeconds = 10;

std::string verdictJson(std::optional<bool> verdict) {
    return !verdict ? "null" : *verdict ? "true" : "false";
}

std::string heuristicNameOf(const SolveOptions& options) {
    return options.heuristic == ownId ? options.ownHeuristic->name : options.heuristic;
}

std::string trialsJson(const std::vector<HeuristicTrial>& trials) {
    std::vector<std::string> rows;
    rows.reserve(trials.size());
    for (const auto& [options, result] : trials) {
        rows.push_back(jsonObject(
            {{"heuristic", jsonText(heuristicNameOf(options))},
             {"status", jsonText(statusId(result.status))},
             {"length", result.status == Status::Solved ? std::to_string(result.plan.size()) : "null"},
             {"expanded", std::to_string(result.statistics.expanded)}}));
    }
    return jsonList(rows);
}

void printCheckAsJson(const Instance& instance, const HeuristicCheck& check,
                      const std::vector<HeuristicTrial>& trials) {
    const auto& over = check.overestimate;
    const auto& drop = check.drop;
    print(jsonObject({
              {"admissible", verdictJson(check.admissible)},
              {"consistent", verdictJson(check.consistent)},
              {"states", std::to_string(check.states)},
              {"complete", verdictJson(check.complete)},
              {"counterexample",
               !over ? "null"
                     : jsonObject({{"arrangement", arrangementToJson(instance, over->arrangement)},
                                   {"estimate", jsonNumber(over->estimate)},
                                   {"movesLeft", std::to_string(over->movesLeft)},
                                   {"proven", verdictJson(over->isProven)}})},
              {"inconsistency",
               !drop ? "null"
                     : jsonObject({{"arrangement", arrangementToJson(instance, drop->arrangement)},
                                   {"move", jsonList({std::to_string(drop->move.from + 1),
                                                      std::to_string(drop->move.to + 1)})},
                                   {"before", jsonNumber(drop->before)},
                                   {"after", jsonNumber(drop->after)}})},
              {"searches", trialsJson(trials)},
          }) +
          "\n");
}

void printCheckAsText(const Instance& instance, const HeuristicCheck& check,
                      const std::vector<HeuristicTrial>& trials) {
    const auto word = [](std::optional<bool> verdict) -> std::string {
        return !verdict ? "not known, but no fault was found" : *verdict ? "yes" : "no";
    };
    print("States: " + std::to_string(check.states) +
          (check.complete ? ", all that the start leads to" : ", not all") + "\n");
    print("Admissible: " + word(check.admissible) + "\n");
    if (const auto& over = check.overestimate) {
        print("  " + arrangementToJson(instance, over->arrangement) + " is estimated at " +
              shortestDigits(over->estimate) + ", but takes " + (over->isProven ? "" : "at most ") +
              counted(over->movesLeft, "move") + "\n");
    }
    print("Consistent: " + word(check.consistent) + "\n");
    if (const auto& drop = check.drop) {
        print("  " + arrangementToJson(instance, drop->arrangement) + " is estimated at " +
              shortestDigits(drop->before) + ", and at " + shortestDigits(drop->after) +
              " after one move, from " + stackName(drop->move.from) + " to " + stackName(drop->move.to) +
              "\n");
    }
    TableRows rows;
    for (const auto& [options, result] : trials) {
        rows.emplace_back(heuristicNameOf(options),
                          std::to_string(result.statistics.expanded) + " expanded, " +
                              (result.status == Status::Solved
                                   ? counted(static_cast<int>(result.plan.size()), "move")
                                   : std::string(statusId(result.status))));
    }
    print("A*:\n" + table(rows));
}

ExitStatus runCheckHeuristic(const Arguments& arguments) {
    if (!arguments.has("heuristic") && !arguments.has("heuristic-program")) {
        throw InputError("give --heuristic or --heuristic-program");
    }
    SolveOptions options = readSolveOptions(arguments, "astar");
    options.timeLimitSeconds = arguments.number("time-limit").value_or(defaultCheckSeconds);
    const Instance instance = loadInstance(arguments.operand(0), readOverrides(arguments)).instance;
    HeuristicCheck check;
    std::vector<HeuristicTrial> trials;
    {
        TerminalProgress terminal;
        check = checkHeuristic(instance, options, terminal.token(), [&](std::int64_t states) {
            terminal.update([states] { return std::to_string(states) + " states"; });
        });
        if (check.reason.empty()) {
            // The searches are only a sidelight, and should not double the wait.
            options.timeLimitSeconds = std::min(options.timeLimitSeconds / 5, 4.0);
            trials = tryHeuristics(instance, options, terminal.token(), [&](const Progress&) {
                terminal.update([] { return std::string("searching with each heuristic"); });
            });
        }
    }
    if (!check.reason.empty()) {
        tell(check.reason);
        return ExitStatus::NoPlan;
    }
    (arguments.has("json") ? printCheckAsJson : printCheckAsText)(instance, check, trials);
    return ExitStatus::Done;
}

} // namespace

Command checkHeuristicCommand() {
    return {
        .name = "check-heuristic",
        .summary = "Say whether a heuristic is admissible and consistent on an instance.",
        .operands = {"FILE"},
        .options = withOverrideOptions(
            {{"heuristic", "NAME", "A built-in heuristic."},
             heuristicProgramOption(),
             {"time-limit", "SECONDS",
              withDefault("Stop walking states after this time", defaultCheckSeconds)},
             {"memory-limit", "MB", withDefault("Stop at this much memory", defaultMemoryLimitMegabytes())},
             {"json", "", "Print the result as JSON."}}),
        .details =
            "It walks all states that the start leads to or, if they are too many, those near the goal.\n"
            "The counterexample is the one with the fewest moves left.\n",
        .run = runCheckHeuristic};
}

} // namespace poppush
