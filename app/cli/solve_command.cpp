#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/kind_options.h"
#include "app/cli/solve_options.h"
#include "app/cli/solve_report.h"
#include "app/files/plans/plan_writer.h"

namespace poppush {
namespace {

ExitStatus runSolve(const Arguments& arguments) {
    const std::string solverId = solverIdOf(arguments);
    readSolveOptions(arguments, solverId); // Bad options are refused before standard input is awaited.
    if (arguments.has("json") && arguments.has("csv")) {
        throw InputError("give --json or --csv, not both");
    }
    const InstanceSource source = loadSource(arguments.operand(0), readOverrides(arguments));
    const Instance& instance = source.instance;
    const SolveOptions options = readSolveOptions(arguments, solverId, {source});
    mentionIgnoredOptions(arguments, options.solver);
    const SolveResult result = solveInTerminal(instance, options);
    if (arguments.has("json")) {
        printJsonReport(options, result);
    } else if (arguments.has("csv")) {
        writePlanCsv(instance, result.plan, result.phases, print);
        tell(verdictSentence(instance, result));
    } else {
        printTextReport(instance, result);
    }
    if (result.status != Status::Infeasible && !result.reason.empty()) {
        tell(result.reason);
    }
    return result.status == Status::Solved && result.stoppedBy != Status::Failed ? ExitStatus::Done
                                                                                 : ExitStatus::NoPlan;
}

} // namespace

Command solveCommand() {
    std::vector<Option> options = solveOptionList();
    options.push_back({"json", "", "Print the result as JSON."});
    options.push_back({"csv", "", "Print the plan as CSV, and the verdict on standard error."});
    return {
        .name = "solve",
        .summary = "Find a plan for an instance.",
        .operands = {"FILE"},
        .options = withOverrideOptions(std::move(options)),
        .details = catalogueHelp() + "\nCtrl-C stops the search and prints the best plan so far.\n",
        .run = runSolve,
    };
}

} // namespace poppush
