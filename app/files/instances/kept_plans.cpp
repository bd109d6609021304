#include "app/files/instances/kept_plans.h"

#include "app/files/plans/plan_json.h"
#include "app/files/text/json_writer.h"
#include "app/files/text/text_input.h"
#include "app/files/text/text_lines.h"
#include "core/experiments/own_code.h"
#include "core/model/wording.h"

#include <poppush/inspect.h>

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>

namespace poppush {
namespace {

constexpr std::array<std::pair<std::string_view, std::int64_t Statistics::*>, 5> statisticsCounts{{
    {"expanded", &Statistics::expanded},
    {"generated", &Statistics::generated},
    {"frontier", &Statistics::frontier},
    {"stored", &Statistics::stored},
    {"memoryBytes", &Statistics::memoryBytes},
}};

SolveOptions readOptions(JsonReader& reader) {
    SolveOptions options;
    reader.readObject("\"options\"", [&](const std::string& key) {
        const std::string what = quotedExcerpt(key);
        if (sameWord(key, "solver")) {
            options.solver = reader.readText(what);
        } else if (sameWord(key, "heuristic")) {
            options.heuristic = reader.readText(what);
        } else if (sameWord(key, "weight")) {
            options.weight = reader.readReal(what);
        } else if (sameWord(key, "timeLimit")) {
            options.timeLimitSeconds =
                reader.readNull() ? std::numeric_limits<double>::infinity() : reader.readReal(what);
        } else if (sameWord(key, "memoryLimit")) {
            options.memoryLimitMegabytes = reader.readInteger(what);
        } else if (sameWord(key, "threads")) {
            options.threads = reader.readInteger(what);
        } else {
            reader.fail("unknown key " + what + " in a plan's options");
        }
    });
    return options;
}

Statistics readStatistics(JsonReader& reader) {
    Statistics statistics;
    reader.readObject("\"statistics\"", [&](const std::string& key) {
        const std::string what = quotedExcerpt(key);
        const auto count = std::ranges::find_if(
            statisticsCounts, [&key](const auto& entry) { return sameWord(key, entry.first); });
        if (count != statisticsCounts.end()) {
            statistics.*count->second = reader.readCount(what);
        } else if (sameWord(key, "seconds")) {
            statistics.seconds = reader.readReal(what);
        } else {
            reader.fail("unknown key " + what + " in a plan's statistics");
        }
    });
    return statistics;
}

Status readStatus(JsonReader& reader) {
    const std::string id = reader.readText("\"status\"");
    for (const Status status : {Status::Solved, Status::Infeasible, Status::TimeLimit, Status::MemoryLimit,
                                Status::Cancelled, Status::Failed}) {
        if (sameWord(id, statusId(status))) {
            return status;
        }
    }
    reader.fail(
        R"("status" must be solved, infeasible, time-limit, memory-limit, cancelled or failed, not )" +
        quotedExcerpt(id));
}

std::string optionsToJson(const SolveOptions& options) {
    return jsonObject({{"solver", jsonText(options.solver)},
                       {"heuristic", jsonText(options.heuristic)},
                       {"weight", jsonNumber(options.weight)},
                       {"timeLimit", jsonNumber(options.timeLimitSeconds)},
                       {"memoryLimit", std::to_string(options.memoryLimitMegabytes)},
                       {"threads", std::to_string(options.threads)}});
}

std::string statisticsToJson(const Statistics& statistics) {
    JsonMembers members;
    for (const auto& [key, count] : statisticsCounts) {
        members.emplace_back(key, std::to_string(statistics.*count));
    }
    members.emplace_back("seconds", jsonNumber(statistics.seconds));
    return jsonObject(members);
}

KeptPlan readKeptPlan(JsonReader& reader) {
    KeptPlan kept;
    reader.readObject("a plan", [&](const std::string& key) {
        if (sameWord(key, "label")) {
            kept.label = textOf(reader.readText("\"label\""));
        } else if (sameWord(key, "status")) {
            kept.status = readStatus(reader);
        } else if (sameWord(key, "compared")) {
            kept.isCompared = reader.readBoolean("\"compared\"");
        } else if (sameWord(key, "options")) {
            kept.options = reader.readNull() ? std::nullopt : std::optional(readOptions(reader));
        } else if (sameWord(key, "statistics")) {
            kept.statistics = readStatistics(reader);
        } else if (sameWord(key, "phases")) {
            kept.phases = readJsonPhases(reader);
        } else if (sameWord(key, "moves")) {
            kept.plan = readJsonMoves(reader);
        } else {
            reader.fail("unknown key " + quotedExcerpt(key) +
                        "; a plan's keys are label, status, compared, options, statistics, phases and moves");
        }
    });
    return kept;
}

/// As an item of the "plans" list: with the line break before it and a comma after it.
std::string keptPlanToJson(const KeptPlan& kept) {
    std::string json = "\n    {\n      \"label\": " + jsonText(kept.label.toStdString());
    const auto add = [&json](std::string_view key, const std::string& value) {
        json.append(",\n      ").append(jsonText(key)).append(": ").append(value);
    };
    add("status", jsonText(statusId(kept.status)));
    add("compared", kept.isCompared ? "true" : "false");
    // A program's command is never saved, so its plan is kept as one from outside.
    if (kept.options && !hasOwnCode(*kept.options)) {
        add("options", optionsToJson(*kept.options));
    }
    add("statistics", statisticsToJson(kept.statistics));
    if (!kept.phases.empty()) {
        add("phases", phasesToJson(kept.phases));
    }
    add("moves", movesToJson(kept.plan, ","));
    json += "\n    },";
    return json;
}

bool phasesCoverPlan(const KeptPlan& kept) {
    qint64 next = 0;
    for (const Phase& phase : kept.phases) {
        if (phase.firstMove != std::exchange(next, next + phase.moveCount)) {
            return false;
        }
    }
    return kept.phases.empty() || next == std::ssize(kept.plan);
}

/// Empty if the plan is sound.
std::string whyUnsound(const Instance& instance, const KeptPlan& kept, const Feasibility& feasibility) {
    if (kept.status != Status::Solved && !kept.plan.empty()) {
        return "it has moves, but its status says that none were found";
    }
    if (kept.status == Status::Infeasible && feasibility.feasible) {
        return feasibility.decided ? "it calls the instance impossible, but a plan exists"
                                   : "it calls the instance impossible, which only a new search can prove";
    }
    if (kept.options) {
        try {
            validate(*kept.options);
        } catch (const InputError& error) {
            return textOf(error.what()).left(200).simplified().toStdString();
        }
        if (kept.status == Status::Solved && !kept.plan.reachesGoal(instance)) {
            return replay(instance, kept.plan).problem;
        }
    }
    return phasesCoverPlan(kept) ? "" : "its phases do not cover its moves";
}

void noteLeftOut(QStringList* notices, const KeptPlan& kept, const std::string& reason) {
    addNotice(notices, (kept.label.isEmpty() ? "A plan" : "The plan " + excerptOf(kept.label)) +
                           " was left out: " + reason + ".");
}

} // namespace

bool KeptPlan::operator==(const KeptPlan& other) const {
    const auto isSame = [&](const auto& entry) {
        return statistics.*entry.second == other.statistics.*entry.second;
    };
    return label == other.label && options == other.options && status == other.status &&
           isCompared == other.isCompared && statistics.seconds == other.statistics.seconds &&
           std::ranges::all_of(statisticsCounts, isSame) && phases == other.phases && plan == other.plan;
}

KeptPlan keptPlanOf(const QString& label, PlanFile file) {
    KeptPlan kept;
    kept.label = label;
    if (file.misnamed) {
        const auto place = file.plan.begin() + file.misnamed->index;
        file.plan.insert(place, {place->from, place->from});
        kept.phases = {{file.misnamed->reason, 0, static_cast<int>(file.plan.size())}};
    }
    kept.plan = std::move(file.plan);
    return kept;
}

Replay replayKeptPlan(const Instance& instance, const KeptPlan& kept) {
    Replay outcome = replay(instance, kept.plan);
    const std::string opening = "move " + std::to_string(outcome.legalMoves + 1);
    if (outcome.legalMoves < std::ssize(kept.plan) && kept.phases.size() == 1 &&
        (kept.phases.front().name.starts_with(opening + ",") ||
         kept.phases.front().name.starts_with(opening + " "))) {
        outcome.problem = kept.phases.front().name;
    }
    return outcome;
}

std::vector<KeptPlan> readKeptPlans(JsonReader& reader) {
    std::vector<KeptPlan> plans;
    if (!reader.readNull()) {
        reader.readList("\"plans\"", [&] {
            if (std::ssize(plans) == maxKeptPlans) {
                reader.fail("\"plans\" is past the limit of " + counted(maxKeptPlans, "plan"));
            }
            plans.push_back(readKeptPlan(reader));
        });
    }
    return plans;
}

void dropUnsoundPlans(InstanceFile& file, QStringList* notices) {
    const Feasibility feasibility = file.plans.empty() ? Feasibility() : checkFeasibility(file.instance);
    std::erase_if(file.plans, [&](const KeptPlan& kept) {
        const std::string reason = whyUnsound(file.instance, kept, feasibility);
        if (!reason.empty()) {
            noteLeftOut(notices, kept, reason);
        }
        return !reason.empty();
    });
}

std::string keptPlansToJson(const std::vector<KeptPlan>& plans, qint64 room, QStringList* notices) {
    std::vector<std::size_t> shortestFirst(plans.size());
    std::iota(shortestFirst.begin(), shortestFirst.end(), 0);
    std::ranges::stable_sort(shortestFirst, {},
                             [&plans](std::size_t index) { return plans[index].plan.size(); });

    constexpr qint64 leastBytesAMove = 6;
    std::vector<std::string> items(plans.size());
    int count = 0;
    for (const std::size_t index : shortestFirst) {
        const KeptPlan& kept = plans[index];
        std::string item = std::ssize(kept.plan) * leastBytesAMove < room ? keptPlanToJson(kept) : "";
        if (count == maxKeptPlans) {
            noteLeftOut(notices, kept, "a file keeps at most " + counted(maxKeptPlans, "plan"));
        } else if (item.empty() || std::ssize(item) > room) {
            noteLeftOut(notices, kept,
                        "with its " + counted(static_cast<int>(kept.plan.size()), "move") +
                            " the file would be past the limit of 16 MiB");
        } else {
            room -= std::ssize(item);
            items[index] = std::move(item);
            ++count;
        }
    }
    if (count == 0) {
        return {};
    }
    std::string json = "[";
    for (const std::string& item : items) {
        json += item;
    }
    json.pop_back();
    return json.append("\n  ]");
}

} // namespace poppush
