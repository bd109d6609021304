// An experiment gives the same instances, random ones of several sizes or the user's files, to several solver
// settings. One setting on one instance is a run. A run is named by values, not by its place in a list, so
// that its record stays true when the experiment is resumed, split or extended.
#pragma once

#include "core/experiments/own_code.h"

#include <poppush/random.h>
#include <poppush/solve.h>

#include <compare>

namespace poppush {

class Rules;

inline constexpr int maxExperimentRuns = 1'000'000;

struct ExperimentSize {
    int stacks = 0; ///< The total: the paper's w + 1.
    int depth = 0;
    int objects = 0;

    auto operator<=>(const ExperimentSize&) const = default;
};

/// One of the user's instances, as its runs name it.
struct ExperimentFile {
    std::string name;           ///< Within its folder.
    std::uint32_t checksum = 0; ///< Of the instance, so that a changed file is another.
    ExperimentSize size{};
    Match match = Match::Exact;

    auto operator<=>(const ExperimentFile&) const = default;
};

struct FileInstance {
    ExperimentFile file;
    std::shared_ptr<const Instance> instance{}; ///< Null where only its runs are known.

    bool operator==(const FileInstance& other) const { return file == other.file; }
};

/// The user's own code has an id like "own=mine.py".
/// Make one with settingOf() or parseSetting(), so that settings that act alike are equal.
struct ExperimentSetting {
    std::string solver;
    std::string heuristic; ///< Empty if the solver takes none.
    double weight = 1;

    auto operator<=>(const ExperimentSetting&) const = default;
};

/// What the runs of an experiment share.
struct ExperimentConditions {
    std::uint64_t seed = 1;
    RandomKind kind{}; ///< If it has depths, each size has as many stacks, and the depth of the deepest.
    double timeLimitSeconds = 5;
    int memoryLimitMegabytes = defaultMemoryLimitMegabytes();
    int threads = 0;        ///< 0 uses every core that the process may run on.
    bool isOnFiles = false; ///< Then the seed and the kind are unused, and keep their defaults.

    /// Whether the paper's figures are for such instances.
    [[nodiscard]] bool hasPapersKind() const { return !isOnFiles && kind == RandomKind(); }

    bool operator==(const ExperimentConditions&) const = default;
};

struct Experiment {
    std::vector<ExperimentSize> sizes;
    std::vector<ExperimentSetting> settings;
    int instances = 10; ///< Of each size.
    ExperimentConditions conditions;
    std::vector<FileInstance> files{}; ///< See withFiles().

    bool operator==(const Experiment&) const = default;
};

struct ExperimentRun {
    ExperimentSize size;
    ExperimentSetting setting;
    int instance = 0;      ///< From 0. People see it from 1.
    ExperimentFile file{}; ///< Has no name for a random instance. With one, `instance` is 0.

    auto operator<=>(const ExperimentRun&) const = default;
};

/// How a run ended. A cancelled run has no record.
struct RunRecord {
    ExperimentRun run;
    Status status = Status::Solved;
    int length = 0; ///< 0 unless solved.
    bool optimal = false;
    int lowerBound = 0;
    Statistics statistics;  ///< Files keep expanded, generated, memoryBytes and seconds.
    bool isSkipped = false; ///< The setting does not apply to the run's file. The status is Status::Failed.
    std::string reason{};   ///< Why it was skipped, or what the user's code did. Files do not keep it.
};

/// One of `count` parts of an experiment, which share no run and have about the same work.
struct Shard {
    int index = 0; ///< From 0. People see it from 1.
    int count = 1;
};

/// Its sizes become those of the files, in ascending order.
Experiment withFiles(Experiment experiment, std::vector<FileInstance> files);

std::int64_t runCountOf(const Experiment& experiment);

/// Throws InputError for an empty list, a repeated or bad entry, a bad limit, too many runs, a size that the
/// kind does not fit, or a setting that does not apply to sampleInstance().
void validate(const Experiment& experiment);
/// Throws InputError if the kind does not fit the size.
void validate(const RandomKind& kind, ExperimentSize size);

/// So that kinds that give the same instances are equal: one copy of each name is the default, but for balls.
RandomKind withoutStatedDefaults(RandomKind kind);

/// The first instance of the size with the most objects, which shows the most of its kind. Throws InputError.
Instance sampleInstance(const std::vector<ExperimentSize>& sizes, const ExperimentConditions& conditions);
/// Why the setting cannot take the instance, by name. Empty if it can.
std::string whyInapplicable(const ExperimentSetting& setting, const Rules& rules);
/// Throws that as an InputError.
void requireApplicable(const std::vector<ExperimentSetting>& settings, const Instance& instance);

/// In running order: the first instance of every size, then the second, so that early results cover all.
std::vector<ExperimentRun> runsOf(const Experiment& experiment, Shard shard = {});

/// For randomInstanceOf() and `generate`. It depends on nothing else, and is short enough for a spreadsheet.
std::uint32_t instanceSeed(std::uint64_t experimentSeed, ExperimentSize size, int instance);

Instance instanceFor(const ExperimentConditions& conditions, const ExperimentRun& run);
SolveOptions optionsFor(const ExperimentConditions& conditions, const ExperimentSetting& setting,
                        const OwnCode& code = {});
/// With the default limits.
SolveOptions optionsFor(const ExperimentSetting& setting);

/// The name of the user's code that the setting needs and `code` lacks, if there is any.
std::optional<std::string> missingCode(const ExperimentSetting& setting, const OwnCode& code);

/// Drops the limits, and what the solver ignores. Throws InputError for bad options.
ExperimentSetting settingOf(const SolveOptions& options);

} // namespace poppush
