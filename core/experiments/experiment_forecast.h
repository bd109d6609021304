// The time that an experiment still needs. Runs differ a thousandfold, so each is judged by its like: the
// same setting at the same size, else the same setting, else any run.
#pragma once

#include "core/experiments/experiment.h"

#include <map>

namespace poppush {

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

} // namespace poppush
