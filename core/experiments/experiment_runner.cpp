#include "core/experiments/experiment_runner.h"

#include "core/heuristics/heuristic.h"
#include "core/model/rules.h"
#include "core/solvers/catalogue.h"

#include <algorithm>
#include <chrono>
#include <set>

namespace poppush {
namespace {

using Clock = std::chrono::steady_clock;

/// The instances and the code that runs are taken with.
class RunTaker {
public:
    RunTaker(const Experiment& experiment, const ExperimentCallbacks& callbacks)
        : conditions_(experiment.conditions), callbacks_(callbacks) {
        for (const FileInstance& entry : experiment.files) {
            instances_[entry.file.name] = entry.instance.get();
        }
    }

    void requireAllThatIsNeeded(const std::vector<ExperimentRun>& runs) const;
    /// Nothing if the run was cancelled, even with a plan: that is not what the setting achieves.
    [[nodiscard]] std::optional<RunRecord> take(const ExperimentRun& run, const std::stop_token& stop,
                                                const ProgressCallback& onProgress) const;

private:
    [[nodiscard]] OwnCode codeFor(const ExperimentRun& run) const {
        return callbacks_.codeFor ? callbacks_.codeFor(run) : OwnCode();
    }

    const ExperimentConditions& conditions_;
    const ExperimentCallbacks& callbacks_;
    std::map<std::string, const Instance*> instances_;
};

void RunTaker::requireAllThatIsNeeded(const std::vector<ExperimentRun>& runs) const {
    std::set<ExperimentSetting> seen;
    for (const ExperimentRun& run : runs) {
        if (const auto name =
                seen.insert(run.setting).second ? missingCode(run.setting, codeFor(run)) : std::nullopt) {
            throw InputError("the experiment needs your program named " + *name);
        }
        if (conditions_.isOnFiles && instances_.at(run.file.name) == nullptr) {
            throw InputError("the experiment needs the file " + run.file.name);
        }
    }
}

std::optional<RunRecord> RunTaker::take(const ExperimentRun& run, const std::stop_token& stop,
                                        const ProgressCallback& onProgress) const {
    const Instance instance =
        conditions_.isOnFiles ? *instances_.at(run.file.name) : instanceFor(conditions_, run);
    if (std::string cause = conditions_.isOnFiles ? whyInapplicable(run.setting, Rules(instance)) : "";
        !cause.empty()) {
        return RunRecord{.run = run,
                         .status = Status::Failed,
                         .statistics = {},
                         .isSkipped = true,
                         .reason = std::move(cause)};
    }
    const SolveResult result =
        solve(instance, optionsFor(conditions_, run.setting, codeFor(run)), stop, onProgress);
    if (result.status == Status::Cancelled || result.stoppedBy == Status::Cancelled) {
        return std::nullopt;
    }
    return RunRecord{.run = run,
                     .status = result.status,
                     .length = static_cast<int>(result.plan.size()),
                     .optimal = result.optimal,
                     .lowerBound = result.lowerBound,
                     .statistics = result.statistics,
                     .reason = result.status == Status::Infeasible ? "" : result.reason};
}

bool takesEveryKind(const ExperimentSetting& setting) {
    const Properties none{};
    return !findSolver(catalogueId(setting.solver)).needs.firstNotIn(none) &&
           (setting.heuristic.empty() ||
            !findHeuristic(catalogueId(setting.heuristic)).needs.firstNotIn(none));
}

/// Instances of one kind differ in what they offer a solver, and a refusal must not come hours into the runs.
void requireApplicableToAll(const Experiment& experiment, const std::stop_token& stop) {
    if (experiment.conditions.isOnFiles || experiment.conditions.hasPapersKind() ||
        std::ranges::all_of(experiment.settings, takesEveryKind)) {
        return;
    }
    for (const ExperimentSize size : experiment.sizes) {
        for (int instance = 0; instance < experiment.instances && !stop.stop_requested(); ++instance) {
            requireApplicable(experiment.settings, instanceFor(experiment.conditions, {size, {}, instance}));
        }
    }
}

} // namespace

void ExperimentForecast::expect(const ExperimentRun& run, int count) {
    bySetting_[run.setting].bySize[run.size].waiting += count;
}

void ExperimentForecast::learn(const ExperimentRun& run, double seconds) {
    SettingTimes& setting = bySetting_[run.setting];
    for (Times* times : {&overall_, &setting.overall, &setting.bySize[run.size]}) {
        times->seconds += seconds;
        ++times->runs;
    }
}

std::optional<double> ExperimentForecast::secondsFor(const ExperimentRun& run) const {
    if (overall_.runs == 0) {
        return std::nullopt;
    }
    const SettingTimes& setting = bySetting_.at(run.setting);
    return meanSeconds(setting, setting.bySize.at(run.size));
}

std::optional<double> ExperimentForecast::secondsLeft() const {
    if (overall_.runs == 0) {
        return std::nullopt;
    }
    double seconds = 0;
    for (const auto& [setting, settingTimes] : bySetting_) {
        for (const auto& [size, times] : settingTimes.bySize) {
            seconds += times.waiting * meanSeconds(settingTimes, times);
        }
    }
    return seconds;
}

double ExperimentForecast::meanSeconds(const SettingTimes& setting, const Times& size) const {
    const Times& closest = size.runs > 0 ? size : setting.overall.runs > 0 ? setting.overall : overall_;
    return closest.seconds / closest.runs;
}

bool runExperiment(const Experiment& experiment, std::span<const RunRecord> finished,
                   const ExperimentCallbacks& callbacks, const std::stop_token& stop, Shard shard) {
    validate(experiment);
    requireApplicableToAll(experiment, stop);
    std::vector<ExperimentRun> waiting = runsOf(experiment, shard);
    ExperimentProgress progress;
    progress.total = static_cast<int>(waiting.size());

    ExperimentForecast forecast;
    std::set<ExperimentRun> done;
    for (const RunRecord& record : finished) {
        done.insert(record.run);
        forecast.learn(record.run, record.statistics.seconds);
    }
    progress.done =
        static_cast<int>(std::erase_if(waiting, [&](const auto& run) { return done.contains(run); }));
    const RunTaker taker(experiment, callbacks);
    taker.requireAllThatIsNeeded(waiting);
    for (const ExperimentRun& run : waiting) {
        forecast.expect(run);
    }

    for (const ExperimentRun& run : waiting) {
        progress.current = run;
        const std::optional<double> secondsLeft = forecast.secondsLeft();
        const std::optional<double> secondsForRun = forecast.secondsFor(run);
        const auto report = [&](const Progress& within) {
            if (secondsLeft) {
                progress.secondsLeft = *secondsLeft - std::min(within.statistics.seconds, *secondsForRun);
            }
            if (callbacks.onProgress) {
                callbacks.onProgress(progress);
            }
        };
        report({});
        if (stop.stop_requested()) {
            return false;
        }
        const Clock::time_point begin = Clock::now();
        const std::optional<RunRecord> record = taker.take(run, stop, report);
        if (!record) {
            return false;
        }
        if (callbacks.onRecord) {
            callbacks.onRecord(*record);
        }
        ++progress.done;
        forecast.expect(run, -1);
        forecast.learn(run, std::chrono::duration<double>(Clock::now() - begin).count());
    }
    return true;
}

} // namespace poppush
