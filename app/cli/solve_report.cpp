#include "app/cli/solve_report.h"

#include "app/cli/console.h"
#include "app/cli/terminal.h"
#include "app/files/plans/plan_json.h"
#include "app/files/plans/plan_writer.h"
#include "app/files/text/json_writer.h"
#include "core/model/wording.h"

#include <poppush/inspect.h>

namespace poppush {
namespace {

std::string describe(const Progress& progress) {
    const Statistics& statistics = progress.statistics;
    return decimal(statistics.seconds, 1) + " s, at least " + std::to_string(progress.lowerBound) +
           " moves, " +
           (progress.bestLength ? "best " + std::to_string(*progress.bestLength) : "no plan yet") + ", " +
           std::to_string(statistics.expanded) + " expanded, " +
           std::to_string(statistics.memoryBytes >> 20) + " MB";
}

std::string whyStopped(Status cause) {
    switch (cause) {
    case Status::TimeLimit: return "Stopped at the time limit";
    case Status::MemoryLimit: return "Stopped at the memory limit";
    case Status::Failed: return "Stopped by a fault in your program";
    default: return "Interrupted";
    }
}

} // namespace

SolveResult solveInTerminal(const Instance& instance, const SolveOptions& options) {
    TerminalProgress terminal;
    return solve(instance, options, terminal.token(),
                 [&](const Progress& progress) { terminal.update([&] { return describe(progress); }); });
}

std::string verdictSentence(const Instance& instance, const SolveResult& result) {
    if (result.status == Status::Infeasible) {
        return "Impossible: " + result.reason + ".";
    }
    if (result.status != Status::Solved) {
        return whyStopped(result.status) + ", with no plan. " +
               (checkFeasibility(instance).decided ? "A plan exists, and" : "If there is one, it") +
               " takes at least " + counted(result.lowerBound, "move") + ".";
    }
    const auto length = static_cast<int>(result.plan.size());
    std::string text = "Solved in " + counted(length, "move") + ". ";
    if (result.optimal) {
        return text + "Proven shortest.";
    }
    text += "At most " + counted(length - result.lowerBound, "move") + " too long.";
    if (result.stoppedBy) {
        text.append(" ").append(whyStopped(*result.stoppedBy)).append(".");
    }
    return text;
}

void printTextReport(const Instance& instance, const SolveResult& result) {
    writePlanText(instance, result.plan, result.phases, print);
    // Last, where it is still on screen after a long plan.
    print("# " + verdictSentence(instance, result) + "\n");
    if (const Statistics& statistics = result.statistics; statistics.generated > 0) {
        print("# " + std::to_string(statistics.expanded) + " expanded, " +
              std::to_string(statistics.generated) + " generated, " + decimal(statistics.seconds, 3) +
              " s\n");
    }
}

void printJsonReport(const SolveOptions& options, const SolveResult& result) {
    const Statistics& statistics = result.statistics;
    print(jsonObject({
        {"status", jsonText(statusId(result.status))},
        {"length", result.status == Status::Solved ? std::to_string(result.plan.size()) : "null"},
        {"optimal", result.optimal ? "true" : "false"},
        {"lowerBound", std::to_string(result.lowerBound)},
        {"moves", movesToJson(result.plan)},
        {"expanded", std::to_string(statistics.expanded)},
        {"generated", std::to_string(statistics.generated)},
        {"seconds", decimal(statistics.seconds, 6)},
        {"stored", std::to_string(statistics.stored)},
        {"memoryBytes", std::to_string(statistics.memoryBytes)},
        {"solver", jsonText(options.solver)},
        {"stoppedBy", result.stoppedBy ? jsonText(statusId(*result.stoppedBy)) : "null"},
        {"reason", result.reason.empty() ? "null" : jsonText(result.reason)},
        {"phases", phasesToJson(result.phases)},
    }));
    print("\n");
}

} // namespace poppush
