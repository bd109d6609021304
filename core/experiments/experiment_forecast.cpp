#include "core/experiments/experiment_forecast.h"

namespace poppush {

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

} // namespace poppush
