#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/files/instances/json_form.h"
#include "app/files/text/json_writer.h"
#include "core/model/wording.h"

#include <poppush/inspect.h>

namespace poppush {
namespace {

std::string valueAtStart(const Instance& instance, const HeuristicInfo& heuristic) {
    return std::to_string(estimate(instance, instance.start, heuristic.id).value);
}

int countingBoundOf(const Instance& instance) {
    return countingBound(instance.stackCount(), instance.depth, instance.objectCount());
}

void printFactsAsText(const InstanceFile& file, const Feasibility& feasibility) {
    const Instance& instance = file.instance;
    if (!file.title.isEmpty()) {
        print("Title: " + jsonText(file.title.toStdString()) + "\n");
    }
    print("Size: " + counted(instance.stackCount(), "stack") + " of depth " + std::to_string(instance.depth) +
          ", " + counted(instance.objectCount(), "object") + ", " +
          counted(instance.freeSlots(), "free slot") + "\n");
    print("Match: " + std::string(matchId(instance.match)) + "\n");
    print((feasibility.feasible ? "Solvable: " : "Impossible: ") + feasibility.reason + ".\n");
    if (feasibility.feasible) {
        print("Lower bound: every plan takes at least " + counted(lowerBound(instance), "move") + ".\n");
    }
    if (const int bound = countingBoundOf(instance); bound > 0) {
        print("Counting bound: some exact-match instance of this size, maybe not this one, needs at least " +
              counted(bound, "move") + ".\n");
    }
    TableRows rows;
    for (const HeuristicInfo& heuristic : heuristics()) {
        rows.emplace_back(heuristic.id, valueAtStart(instance, heuristic) +
                                            (heuristic.admissible ? "" : " (can overestimate)"));
    }
    print("Heuristics at the start:\n" + table(rows));
}

void printFactsAsJson(const InstanceFile& file, const Feasibility& feasibility) {
    const Instance& instance = file.instance;
    JsonMembers values;
    for (const HeuristicInfo& heuristic : heuristics()) {
        values.emplace_back(heuristic.id, valueAtStart(instance, heuristic));
    }
    print(jsonObject({
              {"title", jsonText(file.title.toStdString())},
              {"stacks", std::to_string(instance.stackCount())},
              {"depth", std::to_string(instance.depth)},
              {"objects", std::to_string(instance.objectCount())},
              {"freeSlots", std::to_string(instance.freeSlots())},
              {"match", jsonText(matchId(instance.match))},
              {"feasible", feasibility.feasible ? "true" : "false"},
              {"reason", jsonText(feasibility.reason)},
              {"stuck", jsonTextList(namesOf(instance, {feasibility.stuck}).front())},
              {"lowerBound", std::to_string(feasibility.feasible ? lowerBound(instance) : 0)},
              {"countingBound", std::to_string(countingBoundOf(instance))},
              {"heuristics", jsonObject(values)},
          }) +
          "\n");
}

ExitStatus runInspect(const Arguments& arguments) {
    const InstanceFile file = loadInstance(arguments.operand(0));
    const auto printFacts = arguments.has("json") ? printFactsAsJson : printFactsAsText;
    printFacts(file, checkFeasibility(file.instance));
    return ExitStatus::Done;
}

} // namespace

Command inspectCommand() {
    return {
        .name = "inspect",
        .summary = "Show an instance's size, feasibility, bounds and heuristics.",
        .operands = {"FILE"},
        .options = {{"json", "", "Print the facts as JSON."}},
        .details = "It makes no search. The exit status is 0 for an impossible instance too.\n",
        .run = runInspect,
    };
}

} // namespace poppush
