// An experiment gives the same random instances of several sizes to several solver settings. One setting on
// one instance is a run. A run is named by values, not by its place in a list, so that its record stays true
// when the experiment is resumed, split or extended.
#pragma once

#include <poppush/solve.h>

#include <compare>

namespace poppush {

inline constexpr int maxExperimentRuns = 1'000'000;

struct ExperimentSize {
    int stacks = 0; ///< The total: the paper's w + 1.
    int depth = 0;
    int objects = 0;

    auto operator<=>(const ExperimentSize&) const = default;
};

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
    Match match = Match::Exact;
    double timeLimitSeconds = 5;
    int memoryLimitMegabytes = defaultMemoryLimitMegabytes();
    int threads = 0; ///< 0 uses every core that the process may run on.

    bool operator==(const ExperimentConditions&) const = default;
};

struct Experiment {
    std::vector<ExperimentSize> sizes;
    std::vector<ExperimentSetting> settings;
    int instances = 10; ///< Of each size.
    ExperimentConditions conditions;

    bool operator==(const Experiment&) const = default;
};

struct ExperimentRun {
    ExperimentSize size;
    ExperimentSetting setting;
    int instance = 0; ///< From 0. People see it from 1.

    auto operator<=>(const ExperimentRun&) const = default;
};

/// How a run ended. A cancelled run has no record.
struct RunRecord {
    ExperimentRun run;
    Status status = Status::Solved;
    int length = 0; ///< 0 unless solved.
    bool optimal = false;
    int lowerBound = 0;
    Statistics statistics; ///< Files keep expanded, generated, memoryBytes and seconds.
};

/// One of `count` parts of an experiment, which share no run and have about the same work.
struct Shard {
    int index = 0; ///< From 0. People see it from 1.
    int count = 1;
};

/// Throws InputError for an empty list, a repeated or bad entry, a bad limit, or too many runs.
void validate(const Experiment& experiment);

/// In running order: the first instance of every size, then the second, so that early results cover all.
std::vector<ExperimentRun> runsOf(const Experiment& experiment, Shard shard = {});

/// For randomInstance() and `generate`. It depends on nothing else, and is short enough for a spreadsheet.
std::uint32_t instanceSeed(std::uint64_t experimentSeed, ExperimentSize size, int instance);

Instance instanceFor(const ExperimentConditions& conditions, const ExperimentRun& run);
SolveOptions optionsFor(const ExperimentConditions& conditions, const ExperimentSetting& setting);

/// Drops the limits, and what the solver ignores. Throws InputError for bad options.
ExperimentSetting settingOf(const SolveOptions& options);

} // namespace poppush
