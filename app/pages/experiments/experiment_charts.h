// From an experiment's tallies to charts that any QPainter can draw, with the paper's values beside ours.
#pragma once

#include "app/render/charts/chart.h"
#include "core/experiments/experiment_summary.h"

#include <QCoreApplication>

namespace poppush {

/// Sizes that share a chart.
struct SizeFamily {
    QString name;
    std::vector<ExperimentSize> sizes;
};

/// Of the setting with that style, or of the paper's values for it.
SeriesLook settingLook(int style, bool isPapers = false);

/// A point's x is the index of its size.
struct ExperimentCharts {
    Chart success;
    Chart length;

    static constexpr int shownAtFirst = 6; ///< More make a tangle.
    /// The settings that are shown at first get the lowest styles, which differ most in colour and shape.
    static int styleOf(int setting, qsizetype settingCount);

    /// Those of the paper's three sweeps that the sizes fall into, after "All sizes" if that leaves some out.
    static std::vector<SizeFamily> familiesOf(const std::vector<ExperimentSize>& sizes);

    /// `shown` holds indices into the experiment's settings.
    static ExperimentCharts of(const Experiment& experiment, const ExperimentSummary& summary,
                               const std::vector<ExperimentSize>& sizes, const std::vector<int>& shown,
                               bool withPaper);

    Q_DECLARE_TR_FUNCTIONS(ExperimentCharts)

private:
    void addOurs(const ExperimentSummary& summary, const std::vector<ExperimentSize>& sizes,
                 const ExperimentSetting& setting, int style);
    void addPapers(const std::vector<ExperimentSize>& sizes, const ExperimentSetting& setting, int style);
    void setAxes(const std::vector<ExperimentSize>& sizes);
};

} // namespace poppush
