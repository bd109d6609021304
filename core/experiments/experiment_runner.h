// Takes an experiment's runs one at a time, so that they never compete for cores.
#pragma once

#include "core/experiments/experiment.h"

#include <map>

namespace poppush {

/// The time that an experiment still needs. Runs differ a thousandfold, so each is judged by its like: the
/// same setting at the same size, else the same setting, else any run.
class ExperimentForecast {
public:
    /// Adds to the runs that wait, or with -1 takes one away.
    void expect(const ExperimentRun& run, int count = 1);
    void learn(const ExperimentRun& run, double seconds);

    /// Both give nothing before any run has been learnt from. `run` must have been expected.
    [[nodiscard]] std::optional<double> secondsFor(const ExperimentRun& run) const;
    [[nodiscard]] std::optional<double> secondsLeft() const;

private:
    struct Times {
        double seconds = 0;
        int runs = 0;
        int waiting = 0;
    };
    struct SettingTimes {
        Times overall;
        std::map<ExperimentSize, Times> bySize;
    };

    [[nodiscard]] double meanSeconds(const SettingTimes& setting, const Times& size) const;

    Times overall_;
    std::map<ExperimentSetting, SettingTimes> bySetting_;
};

struct ExperimentProgress {
    int done = 0; ///< With those from before a resume.
    int total = 0;
    /// From the times of like runs so far. Nothing until a run has ended.
    std::optional<double> secondsLeft;
    ExperimentRun current;
};

/// Any may be empty. Calls never overlap.
struct ExperimentCallbacks {
    /// On the calling thread, as each run ends. An exception from it ends the experiment and passes through.
    std::function<void(const RunRecord&)> onRecord;
    /// Before each run, and then as often as a ProgressCallback, from any thread of the search.
    std::function<void(const ExperimentProgress&)> onProgress;
    /// The user's own code that the run's setting names. On the calling thread.
    std::function<OwnCode(const ExperimentRun&)> codeFor{};
};

/// Takes the shard's runs that are not in `finished`, and blocks meanwhile. Returns false if `stop` left some
/// undone. Throws InputError for a bad experiment, and before any run if one lacks its code or its instance.
bool runExperiment(const Experiment& experiment, std::span<const RunRecord> finished,
                   const ExperimentCallbacks& callbacks, const std::stop_token& stop = {}, Shard shard = {});

} // namespace poppush
