#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/cli/kind_options.h"
#include "app/files/instances/kind_words.h"
#include "app/files/text/json_writer.h"
#include "core/heuristics/heuristic.h"
#include "core/model/kinds.h"
#include "core/model/wording.h"

#include <poppush/inspect.h>
#include <poppush/plan.h>

#include <algorithm>
#include <iterator>

namespace poppush {
namespace {

std::string valueAtStart(const Instance& instance, const HeuristicInfo& heuristic) {
    return std::to_string(estimate(instance, openingOf(instance), heuristic.id).value);
}

std::vector<HeuristicInfo> heuristicsFor(const Instance& instance) {
    const Rules rules(instance);
    std::vector<HeuristicInfo> fitting;
    std::ranges::copy_if(heuristics(), std::back_inserter(fitting), [&rules](const HeuristicInfo& heuristic) {
        return rules.offers(findHeuristic(heuristic.id).needs);
    });
    return fitting;
}

/// It speaks of the paper's instances alone.
int countingBoundOf(const Instance& instance) {
    return isPapersKind(instance)
               ? countingBound(instance.stackCount(), instance.depth, instance.objectCount())
               : 0;
}

std::string_view meaningOf(Match match) {
    switch (match) {
    case Match::Anywhere: return " (the goal's stacks, in any positions)";
    case Match::Sorted: return " (no number ends on a smaller one)";
    case Match::Retrieve: return " (an object leaves by itself once it is next and on top)";
    default: return "";
    }
}

std::string_view meaningOf(Rule rule) {
    switch (rule) {
    case Rule::Smaller: return " (only onto a larger number or an empty stack)";
    case Rule::Same: return " (only onto the same name or an empty stack)";
    case Rule::Blockers: return " (only from a stack that holds one that is next)";
    default: return "";
    }
}

void printKind(const Instance& instance) {
    print(std::string("Match: ").append(matchId(instance.match)).append(meaningOf(instance.match)) + "\n");
    if (instance.rule != Rule::Free) {
        print(std::string("Rule: ").append(ruleId(instance.rule)).append(meaningOf(instance.rule)) + "\n");
    }
    if (!instance.open.empty()) {
        int leftOut = instance.objectCount();
        for (const Stack& stack : instance.goal) {
            leftOut -= static_cast<int>(stack.size());
        }
        print("Open stacks: " + joinedNumbers(instance.open, ", ", 1) + ", for " +
              counted(leftOut, "object") + " that the goal leaves out\n");
    }
    if (instance.match == Match::Retrieve) {
        print("Exit order: " +
              (!instance.exit           ? "all, the smallest number first"
               : instance.exit->empty() ? "none"
                                        : listOfNames(instance, *instance.exit)) +
              "\n");
    }
}

void printFactsAsText(const InstanceFile& file, const Feasibility& feasibility) {
    const Instance& instance = file.instance;
    if (!file.title.isEmpty()) {
        print("Title: " + jsonText(file.title.toStdString()) + "\n");
    }
    print("Size: " + counted(instance.stackCount(), "stack") + " of depth " +
          joinedNumbers(namedInstanceOf(instance).depths, "/") + ", " +
          counted(instance.objectCount(), "object") + ", " + counted(instance.freeSlots(), "free slot") +
          "\n");
    printKind(instance);
    print((!feasibility.decided   ? "Undecided: "
           : feasibility.feasible ? "Solvable: "
                                  : "Impossible: ") +
          feasibility.reason + ".\n");
    if (feasibility.feasible) {
        print("Lower bound: every plan takes at least " + counted(lowerBound(instance), "move") + ".\n");
    }
    if (const int bound = countingBoundOf(instance); bound > 0) {
        print("Counting bound: some exact-match instance of this size, maybe not this one, needs at least " +
              counted(bound, "move") + ".\n");
    }
    TableRows rows;
    for (const HeuristicInfo& heuristic : heuristicsFor(instance)) {
        rows.emplace_back(heuristic.id, valueAtStart(instance, heuristic) +
                                            (heuristic.admissible ? "" : " (can overestimate)"));
    }
    print("Heuristics at the start:\n" + table(rows));
}

void printFactsAsJson(const InstanceFile& file, const Feasibility& feasibility) {
    const Instance& instance = file.instance;
    const NamedInstance named = namedInstanceOf(instance);
    JsonMembers values;
    for (const HeuristicInfo& heuristic : heuristicsFor(instance)) {
        values.emplace_back(heuristic.id, valueAtStart(instance, heuristic));
    }
    print(jsonObject({
              {"title", jsonText(file.title.toStdString())},
              {"stacks", std::to_string(instance.stackCount())},
              {"depth", instance.depths.empty() ? std::to_string(instance.depth)
                                                : jsonList({joinedNumbers(instance.depths, ", ")})},
              {"objects", std::to_string(instance.objectCount())},
              {"freeSlots", std::to_string(instance.freeSlots())},
              {"match", jsonText(matchId(instance.match))},
              {"rule", jsonText(ruleId(instance.rule))},
              {"open", jsonList({joinedNumbers(instance.open, ", ", 1)})},
              {"exit", named.exit ? jsonTextList(*named.exit) : "null"},
              {"feasible", !feasibility.decided   ? "null"
                           : feasibility.feasible ? "true"
                                                  : "false"},
              {"reason", jsonText(feasibility.reason)},
              {"stuck", jsonTextList(namesOf(instance, {feasibility.stuck}).front())},
              {"lowerBound", std::to_string(feasibility.feasible ? lowerBound(instance) : 0)},
              {"countingBound", std::to_string(countingBoundOf(instance))},
              {"heuristics", jsonObject(values)},
          }) +
          "\n");
}

ExitStatus runInspect(const Arguments& arguments) {
    const InstanceFile file = loadInstance(arguments.operand(0), readOverrides(arguments));
    const auto printFacts = arguments.has("json") ? printFactsAsJson : printFactsAsText;
    printFacts(file, checkFeasibility(file.instance));
    return ExitStatus::Done;
}

} // namespace

Command inspectCommand() {
    return {
        .name = "inspect",
        .summary = "Show an instance's size, kind, feasibility, bounds and heuristics.",
        .operands = {"FILE"},
        .options = withOverrideOptions({{"json", "", "Print the facts as JSON."}}),
        .details = "It makes no search. The exit status is 0 for an impossible instance too.\n",
        .run = runInspect,
    };
}

} // namespace poppush
