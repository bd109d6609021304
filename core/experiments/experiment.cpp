#include "core/experiments/experiment.h"

#include "core/experiments/experiment_names.h"
#include "core/model/random_source.h"
#include "core/model/rules.h"
#include "core/model/validation.h"
#include "core/solvers/catalogue.h"

#include <poppush/random.h>

#include <algorithm>
#include <set>

namespace poppush {
namespace {

template <class Item, class Name>
void requireDistinct(const std::vector<Item>& items, const std::string& kind, Name nameOf) {
    if (items.empty()) {
        throw InputError("an experiment needs at least one " + kind);
    }
    std::set<Item> seen;
    for (const Item& item : items) {
        if (!seen.insert(item).second) {
            throw InputError("the " + kind + " " + nameOf(item) + " is listed twice");
        }
    }
}

void validateRandomSizes(const Experiment& experiment) {
    validateKind(experiment.conditions.kind.match, experiment.conditions.kind.rule);
    for (const ExperimentSize size : experiment.sizes) {
        try {
            validate(experiment.conditions.kind, size);
        } catch (const InputError& error) {
            throw InputError("size " + sizeId(size) + ": " + error.what());
        }
    }
}

} // namespace

Experiment withFiles(Experiment experiment, std::vector<FileInstance> files) {
    std::set<ExperimentSize> sizes;
    for (const FileInstance& entry : files) {
        sizes.insert(entry.file.size);
    }
    experiment.sizes.assign(sizes.begin(), sizes.end());
    experiment.instances = 1;
    experiment.conditions.seed = ExperimentConditions().seed;
    experiment.conditions.kind = {};
    experiment.conditions.isOnFiles = true;
    experiment.files = std::move(files);
    return experiment;
}

std::int64_t runCountOf(const Experiment& experiment) {
    const std::int64_t instances = experiment.conditions.isOnFiles
                                       ? std::ssize(experiment.files)
                                       : std::ssize(experiment.sizes) * experiment.instances;
    return instances * std::ssize(experiment.settings);
}

void validate(const Experiment& experiment) {
    const bool isOnFiles = experiment.conditions.isOnFiles;
    if (isOnFiles && experiment.files.empty()) {
        throw InputError("an experiment needs at least one instance");
    }
    requireDistinct(experiment.sizes, "size", sizeId);
    requireDistinct(experiment.settings, "solver setting", settingId);
    if (!isOnFiles) {
        validateRandomSizes(experiment);
    }
    for (const ExperimentSetting& setting : experiment.settings) {
        if (settingOf(optionsFor(experiment.conditions, setting)) != setting) {
            throw InputError(settingId(setting) + " does not have the options that its solver takes");
        }
    }
    if (experiment.instances < 1) {
        throw InputError("the number of instances must be at least 1");
    }
    if (runCountOf(experiment) > maxExperimentRuns) {
        throw InputError("the experiment is past the limit of " + std::to_string(maxExperimentRuns) +
                         " runs");
    }
    if (!isOnFiles) { // Files may be of mixed kinds, so each run is judged alone.
        requireApplicable(experiment.settings, sampleInstance(experiment.sizes, experiment.conditions));
    }
}

void validate(const RandomKind& kind, ExperimentSize size) {
    if (!kind.depths.empty()) {
        const ExperimentSize fitting{static_cast<int>(kind.depths.size()), std::ranges::max(kind.depths),
                                     size.objects};
        validateDepths(kind.depths, fitting.stacks);
        if (size != fitting) {
            throw InputError("with these depths it must be " + sizeId(fitting));
        }
    }
    validateRandomKind(kind, size.stacks, size.depth, size.objects);
}

RandomKind withoutStatedDefaults(RandomKind kind) {
    if (kind.copies == 1 && kind.rule != Rule::Same) {
        kind.copies = 0;
    }
    return kind;
}

Instance sampleInstance(const std::vector<ExperimentSize>& sizes, const ExperimentConditions& conditions) {
    requireDistinct(sizes, "size", sizeId);
    return instanceFor(conditions, {std::ranges::max(sizes, {}, &ExperimentSize::objects), {}, 0});
}

std::string whyInapplicable(const ExperimentSetting& setting, const Rules& rules) {
    try {
        findSolver(optionsFor(setting), rules);
        return {};
    } catch (const InputError& error) {
        return settingId(setting) + " does not apply to this kind: " + error.what();
    }
}

void requireApplicable(const std::vector<ExperimentSetting>& settings, const Instance& instance) {
    const Rules rules(instance);
    for (const ExperimentSetting& setting : settings) {
        if (const std::string cause = whyInapplicable(setting, rules); !cause.empty()) {
            throw InputError(cause);
        }
    }
}

std::vector<ExperimentRun> runsOf(const Experiment& experiment, Shard shard) {
    if (shard.index < 0 || shard.index >= shard.count) {
        throw InputError("a shard's number must be from 1 to the number of shards");
    }
    std::vector<ExperimentRun> runs;
    if (experiment.conditions.isOnFiles) {
        for (std::int64_t first = 0; const FileInstance& entry : experiment.files) {
            for (std::int64_t turn = first++; const ExperimentSetting& setting : experiment.settings) {
                if (turn++ % shard.count == shard.index) {
                    runs.push_back({entry.file.size, setting, 0, entry.file});
                }
            }
        }
        return runs;
    }
    for (int instance = 0; instance < experiment.instances; ++instance) {
        // Dealt with the instance as the fastest digit, so that no shard gets all of a slow setting.
        std::int64_t turn = instance;
        for (const ExperimentSize size : experiment.sizes) {
            for (const ExperimentSetting& setting : experiment.settings) {
                if (turn % shard.count == shard.index) {
                    runs.push_back({size, setting, instance});
                }
                turn += experiment.instances;
            }
        }
    }
    return runs;
}

std::uint32_t instanceSeed(std::uint64_t experimentSeed, ExperimentSize size, int instance) {
    std::uint64_t first = splitMix(experimentSeed + splitMixStep);
    for (const int part : {size.stacks, size.depth, size.objects}) {
        first = splitMix(first + part + splitMixStep);
    }
    // Counting on from there, no two instances of a size share a seed.
    return static_cast<std::uint32_t>(first + instance);
}

Instance instanceFor(const ExperimentConditions& conditions, const ExperimentRun& run) {
    return randomInstanceOf(conditions.kind, run.size.stacks, run.size.depth, run.size.objects,
                            instanceSeed(conditions.seed, run.size, run.instance));
}

SolveOptions optionsFor(const ExperimentConditions& conditions, const ExperimentSetting& setting,
                        const OwnCode& code) {
    SolveOptions options = code.optionsFor(setting.solver, setting.heuristic);
    options.weight = setting.weight;
    options.timeLimitSeconds = conditions.timeLimitSeconds;
    options.memoryLimitMegabytes = conditions.memoryLimitMegabytes;
    options.threads = conditions.threads;
    return options;
}

SolveOptions optionsFor(const ExperimentSetting& setting) {
    // As a temporary, GCC 12 takes it for uninitialised.
    static const ExperimentConditions defaults;
    return optionsFor(defaults, setting);
}

std::optional<std::string> missingCode(const ExperimentSetting& setting, const OwnCode& code) {
    if (auto name = ownNameIn(setting.solver); name && !code.solver(*name)) {
        return name;
    }
    const auto name = ownNameIn(setting.heuristic);
    return name && !code.heuristic(*name) ? name : std::nullopt;
}

ExperimentSetting settingOf(const SolveOptions& options) {
    validate(options);
    const SolverInfo& solver = findSolver(options.solver).info;
    ExperimentSetting setting{namedSolverId(options), solver.takesHeuristic ? namedHeuristicId(options) : "",
                              solver.takesWeight ? options.weight : 1};
    for (const auto& name : {ownNameIn(setting.solver), ownNameIn(setting.heuristic)}) {
        if (name && *name != ownNameLike(*name)) {
            throw InputError(
                "a program's name is a short word of letters, digits, dots and dashes, such as " +
                ownNameLike(*name));
        }
    }
    return setting;
}

} // namespace poppush
