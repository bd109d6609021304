#include "app/files/instances/kept_plan_json.h"

#include "app/files/plans/plan_json.h"
#include "app/files/text/json_writer.h"
#include "app/files/text/text_input.h"

#include <algorithm>
#include <array>
#include <limits>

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
    for (const Status status :
         {Status::Solved, Status::Infeasible, Status::TimeLimit, Status::MemoryLimit, Status::Cancelled}) {
        if (sameWord(id, statusId(status))) {
            return status;
        }
    }
    reader.fail(R"("status" must be solved, infeasible, time-limit, memory-limit or cancelled, not )" +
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

} // namespace

bool KeptPlan::operator==(const KeptPlan& other) const {
    const auto isSame = [&](const auto& entry) {
        return statistics.*entry.second == other.statistics.*entry.second;
    };
    return label == other.label && options == other.options && status == other.status &&
           isCompared == other.isCompared && statistics.seconds == other.statistics.seconds &&
           std::ranges::all_of(statisticsCounts, isSame) && phases == other.phases && plan == other.plan;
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

std::string keptPlanToJson(const KeptPlan& kept) {
    std::string json = "\n    {\n      \"label\": " + jsonText(kept.label.toStdString());
    const auto add = [&json](std::string_view key, const std::string& value) {
        json.append(",\n      ").append(jsonText(key)).append(": ").append(value);
    };
    add("status", jsonText(statusId(kept.status)));
    add("compared", kept.isCompared ? "true" : "false");
    if (kept.options) {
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

} // namespace poppush
