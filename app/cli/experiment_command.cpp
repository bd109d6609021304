#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/experiment_report.h"
#include "app/cli/help.h"
#include "app/cli/kind_options.h"
#include "app/cli/terminal.h"
#include "app/files/text/text_input.h"
#include "core/experiments/experiment_names.h"
#include "core/experiments/experiment_presets.h"
#include "core/experiments/experiment_runner.h"
#include "core/model/wording.h"

#include <cmath>

namespace poppush {
namespace {

Experiment readExperiment(const Arguments& arguments) {
    if (!arguments.has("preset") && !arguments.has("sizes")) {
        throw InputError("experiment needs --preset or --sizes; see poppush-cli experiment --help");
    }
    Experiment experiment;
    experiment.settings = {settingOf({})};
    if (const auto preset = arguments.text("preset")) {
        experiment = presetExperiment(*preset);
    }
    if (arguments.has("sizes")) {
        experiment.sizes = parseSizes(arguments.list("sizes"));
    }
    if (arguments.has("solvers")) {
        experiment.settings = parseSettings(arguments.list("solvers"));
    }
    experiment.instances = arguments.integer("instances").value_or(experiment.instances);
    auto& [seed, kind, seconds, megabytes, threads] = experiment.conditions;
    seed = arguments.unsigned64("seed").value_or(seed);
    kind = readRandomKind(arguments);
    if (kind.depths.size() == 1) {
        throw InputError(
            "--depth takes a list with one for each stack; one depth for all is part of --sizes");
    }
    seconds = arguments.number("time-limit").value_or(seconds);
    megabytes = arguments.integer("memory-limit").value_or(megabytes);
    threads = arguments.integer("threads").value_or(threads);
    validate(experiment);
    return experiment;
}

Shard readShard(const Arguments& arguments) {
    const std::string text = arguments.text("shard").value_or("1/1");
    const QStringList parts = QString::fromStdString(text).split('/');
    const int number = parts.front().toInt();
    const int count = parts.back().toInt();
    if (parts.size() != 2 || number < 1 || number > count) {
        throw InputError("--shard must be I/N with I from 1 to N, such as 2/8, not " + quotedExcerpt(text));
    }
    return {number - 1, count};
}

std::string duration(double seconds) {
    if (seconds < 100) {
        return decimal(std::ceil(seconds), 0) + " s";
    }
    return seconds < 6000 ? decimal(seconds / 60, 0) + " min" : decimal(seconds / 3600, 1) + " h";
}

std::string describe(const ExperimentProgress& progress) {
    const ExperimentRun& run = progress.current;
    return std::to_string(progress.done) + " of " + counted(progress.total, "run") +
           (progress.secondsLeft ? ", about " + duration(*progress.secondsLeft) + " left" : "") + "; now " +
           settingId(run.setting) + " on " + sizeId(run.size) + ", instance " +
           std::to_string(run.instance + 1);
}

/// Ctrl-C stops it. Returns whether every run was taken.
bool runInTerminal(const Experiment& experiment, Shard shard, std::span<const RunRecord> finished,
                   const std::function<void(const RunRecord&)>& onRecord) {
    TerminalProgress terminal;
    const auto onProgress = [&](const ExperimentProgress& progress) {
        terminal.update([&] { return describe(progress); });
    };
    return runExperiment(experiment, finished, {onRecord, onProgress}, terminal.token(), shard);
}

ExitStatus runExperimentCommand(const Arguments& arguments) {
    const Experiment experiment = readExperiment(arguments);
    const Shard shard = readShard(arguments);
    const QString path = QString::fromStdString(arguments.text("out").value_or(""));
    if (path == "-") {
        throw InputError("--out must be a file, since it is read again to resume");
    }
    std::optional<ExperimentLog> log;
    std::vector<RunRecord> earlier;
    if (arguments.has("out")) {
        withFile(path, [&](QStringList* notices) {
            earlier = log.emplace(path, experiment, notices).earlierRecords();
        });
    }
    if (!earlier.empty()) {
        tell("note: resuming after " + counted(static_cast<int>(earlier.size()), "run") + " in " +
             path.toStdString());
    }

    std::vector<RunRecord> records = earlier;
    const bool isComplete = runInTerminal(experiment, shard, earlier, [&](const RunRecord& record) {
        records.push_back(record);
        if (log) {
            withFile(path, [&](QStringList* /*notices*/) { log->append(record); });
        }
    });
    printExperimentReport(experiment, records);
    if (!isComplete) {
        finishPrinting();
        tell(log ? "stopped; the same command resumes" : "stopped; with --out FILE.csv it could be resumed");
    }
    return isComplete ? ExitStatus::Done : ExitStatus::NoPlan;
}

} // namespace

Command experimentCommand() {
    TableRows presets;
    for (const ExperimentPreset& preset : experimentPresets()) {
        presets.emplace_back(preset.info.id, preset.info.summary);
    }
    const Experiment defaults;
    const ExperimentConditions& conditions = defaults.conditions;
    return {
        .name = "experiment",
        .summary = "Run solvers on many random instances, and sum up the results.",
        .operands = {},
        .options = withRandomKindOptions(
            {{"preset", "NAME", "One of the presets below. Other options change it."},
             {"sizes", "LIST", "Stacks x depth x objects, with ranges: 4x3x9,6x5x2-24/2"},
             {"solvers", "LIST", "SOLVER[:HEURISTIC][:WEIGHT]: best,astar:dbh1,bhpa:cbh:2. Default: best."},
             {"instances", "N", withDefault("Instances of each size", defaults.instances)},
             {"seed", "K", withDefault("Decides the instances", static_cast<double>(conditions.seed))},

             {"time-limit", "SECONDS", withDefault("For each run", conditions.timeLimitSeconds)},
             {"memory-limit", "MB", withDefault("For each run", conditions.memoryLimitMegabytes)},
             {"threads", "N", "The most threads that a run uses. Default: 0, every core."},
             {"out", "FILE.csv", "Write a row as each run ends. If the file exists, resume it."},
             {"shard", "I/N", "Take only part I of N, counted from 1. Give each part its own file."},
             {"depth", "LIST", "For uneven stacks, one for each: 3,2,4 goes with sizes such as 3x4x5."}}),
        .details =
            "Presets:\n" + table(presets) +
            "\nCtrl-C stops, and prints the table so far. For the solvers, see poppush-cli solve --help.\n"
            "For one table from the shards' files, see poppush-cli summary --help.\n",
        .run = runExperimentCommand,
    };
}

} // namespace poppush
