#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/experiment_report.h"
#include "app/cli/help.h"
#include "app/cli/kind_options.h"
#include "app/cli/terminal.h"
#include "app/files/experiments/instance_folder.h"
#include "app/files/text/text_input.h"
#include "app/programs/named_programs.h"
#include "core/experiments/experiment_names.h"
#include "core/experiments/experiment_presets.h"
#include "core/experiments/experiment_runner.h"
#include "core/model/wording.h"

#include <cmath>
#include <set>

#include <QRegularExpression>

namespace poppush {
namespace {

std::vector<OwnProgram> readPrograms(const Arguments& arguments) {
    static const QRegularExpression named(R"(^([\w.-]+)=(.*)$)",
                                          QRegularExpression::UseUnicodePropertiesOption);
    std::vector<OwnProgram> programs;
    for (const auto& [option, kind] : {std::pair("solver-program", OwnProgram::Kind::Solver),
                                       std::pair("heuristic-program", OwnProgram::Kind::Heuristic)}) {
        for (const QString& value : arguments.values(option)) {
            const QRegularExpressionMatch parts = named.match(value);
            programs.push_back({kind, parts.captured(1), parts.hasMatch() ? parts.captured(2) : value});
        }
    }
    return withDistinctNames(std::move(programs));
}

/// A program that no setting names gets one of its own.
void addPrograms(std::vector<ExperimentSetting>& settings, const std::vector<OwnProgram>& programs) {
    for (const OwnProgram& program : programs) {
        const bool isSolver = program.kind == OwnProgram::Kind::Solver;
        if (std::ranges::count(settings, program.id(),
                               isSolver ? &ExperimentSetting::solver : &ExperimentSetting::heuristic) == 0) {
            settings.push_back(isSolver ? ExperimentSetting{program.id(), {}}
                                        : ExperimentSetting{"astar", program.id()});
        }
    }
    const OwnCode code = codeOf(programs);
    for (const ExperimentSetting& setting : settings) {
        if (const std::optional<std::string> name = missingCode(setting, code)) {
            throw InputError(settingId(setting)
                                 .append(setting.heuristic.empty() ? " needs --solver-program "
                                                                   : " needs --heuristic-program ")
                                 .append(*name)
                                 .append("=COMMAND"));
        }
    }
}

InstanceFolder readFolder(const Arguments& arguments) {
    if (!arguments.has("files")) {
        if (arguments.has("layout")) {
            throw InputError("--layout goes with --files");
        }
        return {};
    }
    for (const std::string option : {"preset", "sizes", "instances", "seed", "copies", "free"}) {
        if (arguments.has(option)) {
            throw InputError(std::string("--").append(option).append(
                " is for random instances, and does not go with --files"));
        }
    }
    const QString path = QString::fromStdString(*arguments.text("files"));
    const KindOverrides overrides = readOverrides(arguments);
    InstanceFolder folder;
    withFile(path, [&](QStringList* /*notices*/) {
        folder = readInstanceFolder(path, overrides);
        tellNotices(folder.notices);
        for (const QString& cause : std::as_const(folder.leftOut)) {
            tell("left out " + cause.toStdString());
        }
        if (folder.instances.empty()) {
            throw InputError("no file in the folder can be read as an instance");
        }
    });
    return folder;
}

Experiment readExperiment(const Arguments& arguments, const std::vector<OwnProgram>& programs,
                          const InstanceFolder& folder) {
    if (!arguments.has("preset") && !arguments.has("sizes") && !arguments.has("files")) {
        throw InputError(
            "experiment needs --preset or --sizes, or --files; see poppush-cli experiment --help");
    }
    Experiment experiment;
    if (programs.empty()) {
        experiment.settings = {settingOf({})};
    }
    if (const auto preset = arguments.text("preset")) {
        experiment = presetExperiment(*preset);
    }
    if (arguments.has("sizes")) {
        experiment.sizes = parseSizes(arguments.list("sizes"));
    }
    if (arguments.has("solvers")) {
        experiment.settings = parseSettings(arguments.list("solvers"));
    }
    addPrograms(experiment.settings, programs);
    experiment.instances = arguments.integer("instances").value_or(experiment.instances);
    auto& [seed, kind, seconds, megabytes, threads, isOnFiles] = experiment.conditions;
    seed = arguments.unsigned64("seed").value_or(seed);
    kind = readRandomKind(arguments);
    if (arguments.has("files")) {
        experiment = withFiles(experiment, folder.instances);
    } else if (kind.depths.size() == 1) {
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

std::string instanceInWords(const ExperimentRun& run) {
    return run.file.name.empty() ? sizeId(run.size) + ", instance " + std::to_string(run.instance + 1)
                                 : run.file.name;
}

/// A program may fail in the same way a thousand times, so only the first few of each setting are told.
class ReasonTeller {
public:
    void hear(const RunRecord& record) {
        constexpr int mostTold = 3;
        const int count = record.reason.empty() ? 0 : ++counts_[record.run.setting];
        if (count > 0 && count <= mostTold) {
            tell((record.isSkipped ? "skipped " : "on ") + instanceInWords(record.run) + ": " +
                 record.reason);
        } else if (count == mostTold + 1) {
            tell("note: further such runs of " + settingId(record.run.setting) + " are only counted");
        }
    }

    void hear(const QString& notice) {
        constexpr std::size_t mostTold = 10;
        if (notices_.size() < mostTold && notices_.insert(notice).second) {
            tellNotices({notice});
        }
    }

private:
    std::map<ExperimentSetting, int> counts_;
    std::set<QString> notices_;
};

std::string describe(const ExperimentProgress& progress) {
    const ExperimentRun& run = progress.current;
    return std::to_string(progress.done) + " of " + counted(progress.total, "run") +
           (progress.secondsLeft ? ", about " + duration(*progress.secondsLeft) + " left" : "") + "; now " +
           settingId(run.setting) + " on " + instanceInWords(run);
}

/// Ctrl-C stops it. Returns whether every run was taken.
bool runInTerminal(const Experiment& experiment, Shard shard, std::span<const RunRecord> finished,
                   ExperimentCallbacks callbacks) {
    TerminalProgress terminal;
    callbacks.onProgress = [&](const ExperimentProgress& progress) {
        terminal.update([&] { return describe(progress); });
    };
    return runExperiment(experiment, finished, callbacks, terminal.token(), shard);
}

ExitStatus runExperimentCommand(const Arguments& arguments) {
    const std::vector<OwnProgram> programs = readPrograms(arguments);
    const InstanceFolder folder = readFolder(arguments);
    const Experiment experiment = readExperiment(arguments, programs, folder);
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
    ReasonTeller teller;
    ExperimentCallbacks callbacks;
    callbacks.codeFor = [&](const ExperimentRun& run) {
        const InstanceFile* file = folder.find(run.file);
        return codeOf(programs, file != nullptr ? file->source : nullptr,
                      [&](const QString& notice) { teller.hear(notice); });
    };
    callbacks.onRecord = [&](const RunRecord& record) {
        teller.hear(record);
        records.push_back(record);
        if (log) {
            withFile(path, [&](QStringList* /*notices*/) { log->append(record); });
        }
    };
    const bool isComplete = runInTerminal(experiment, shard, earlier, callbacks);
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
        .summary = "Run solvers on many random instances or your own, and sum up the results.",
        .operands = {},
        .options = withRandomKindOptions(
            {{"preset", "NAME", "One of the presets below. Other options change it."},
             {"sizes", "LIST", "Stacks x depth x objects, with ranges: 4x3x9,6x5x2-24/2"},
             {"files", "FOLDER",
              "Your instances, in place of random ones. --depth, --match and --rule override theirs."},
             {"layout", "WORDS",
              "With --files, in place of guesses about their stacks, such as top-first,columns."},
             {"solvers", "LIST", "SOLVER[:HEURISTIC][:WEIGHT]: best,astar:dbh1,bhpa:cbh:2. Default: best."},
             {"solver-program", "COMMAND", "Your own solver, as one more setting. May repeat."},
             {"heuristic-program", "COMMAND",
              "Your own heuristic, for A* unless --solvers has it. May repeat."},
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
            "A program goes by its file's name, or by NAME=COMMAND. In --solvers it is own=NAME, as in "
            "greedy:own=h.py.\n"
            "For one table from the shards' files, see poppush-cli summary --help.\n",
        .run = runExperimentCommand,
    };
}

} // namespace poppush
