// From an experiment's tallies to charts that any QPainter can draw, with the paper's values beside ours.
#pragma once

#include "app/render/charts/line_chart.h"
#include "core/experiments/experiment_summary.h"

#include <QCoreApplication>

namespace poppush {

/// Sizes that share a chart.
struct SizeFamily {
    QString name;
    std::vector<ExperimentSize> sizes;
};

struct ExperimentCharts {
    LineChart success;
    LineChart length;

    /// Those of the paper's three sweeps that the sizes fall into, after "All sizes" if that leaves some out.
    static std::vector<SizeFamily> familiesOf(const std::vector<ExperimentSize>& sizes);

    /// `shown` holds indices into the experiment's settings, which are also the styles of their series.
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
