#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/kind_options.h"
#include "app/cli/plan_options.h"
#include "app/files/text/json_writer.h"
#include "core/model/wording.h"

namespace poppush {
namespace {

ExitStatus runVerify(const Arguments& arguments) {
    if (arguments.operand(0) == "-" && arguments.operand(1) == "-") {
        throw InputError("only one of FILE and PLAN can be standard input");
    }
    const Instance instance = loadInstance(arguments.operand(0), readOverrides(arguments)).instance;
    const PlanFile file = loadPlan(arguments.operand(1), instance, readPlanChoices(arguments));
    const Replay outcome = replayPlanFile(instance, file);
    const auto length = static_cast<int>(file.plan.size());
    if (arguments.has("json")) {
        print(jsonObject({
                  {"valid", outcome.reachesGoal ? "true" : "false"},
                  {"length", std::to_string(length)},
                  {"firstBadMove",
                   outcome.legalMoves < length ? std::to_string(outcome.legalMoves + 1) : "null"},
                  {"reason", outcome.reachesGoal ? "null" : jsonText(outcome.problem)},
              }) +
              "\n");
    } else if (outcome.reachesGoal) {
        print("Valid: the plan reaches the goal in " + counted(length, "move") + ".\n");
    } else {
        print("Not valid: " + outcome.problem + ".\n");
    }
    return outcome.reachesGoal ? ExitStatus::Done : ExitStatus::NoPlan;
}

} // namespace

Command verifyCommand() {
    return {
        .name = "verify",
        .summary = "Replay a plan and name its first bad move.",
        .operands = {"FILE", "PLAN"},
        .options = withOverrideOptions(withPlanOptions({{"json", "", "Print the verdict as JSON."}})),
        .details =
            "PLAN is what solve prints, or what another program prints: moves, or a series of arrangements.\n"
            "A note says how it was read. By hand, write a move a line, such as \"1 -> 3\"; stacks count\n"
            "from 1, and # starts a comment. A move that names the wrong object is bad.\n",
        .run = runVerify,
    };
}

} // namespace poppush
