#include "app/pages/experiments/experiment_charts.h"

#include "app/pages/experiments/experiment_words.h"
#include "app/render/quantities.h"
#include "core/experiments/paper_results.h"

#include <QLocale>

#include <algorithm>
#include <cmath>
#include <set>

namespace poppush {
namespace {

bool varies(const std::vector<ExperimentSize>& sizes, int ExperimentSize::*part) {
    return std::ranges::any_of(sizes, [&](ExperimentSize size) { return size.*part != sizes.front().*part; });
}

QString decimal(double value) {
    return QLocale().toString(value, 'f', 2);
}

void addPoint(Series& series, int place, double value, const QString& description, bool isPartial = false) {
    series.points << QPointF(place, value);
    series.notes.push_back({description, isPartial});
}

} // namespace

SeriesLook settingLook(int style, bool isPapers) {
    return {style, nullptr, isPapers ? 1 : 1.6, isPapers, isPapers ? 2.3 : 3.8};
}

int ExperimentCharts::styleOf(int setting, qsizetype settingCount) {
    // Both ends of the list give a wider range than its head alone.
    constexpr int fromTheEnd = 2;
    constexpr int fromTheHead = shownAtFirst - fromTheEnd;
    const int afterIt = static_cast<int>(settingCount) - 1 - setting;
    if (setting < fromTheHead || settingCount <= shownAtFirst) {
        return setting;
    }
    return afterIt < fromTheEnd ? shownAtFirst - 1 - afterIt : setting + fromTheEnd;
}

std::vector<SizeFamily> ExperimentCharts::familiesOf(const std::vector<ExperimentSize>& sizes) {
    std::vector<SizeFamily> families;
    std::set<ExperimentSize> covered;
    for (const PaperSeries& series : paperSeries()) {
        SizeFamily family{QString::fromStdString(std::string(series.name)), series.sizes};
        std::erase_if(family.sizes,
                      [&](ExperimentSize size) { return std::ranges::find(sizes, size) == sizes.end(); });
        if (family.sizes.size() > 1) {
            covered.insert(family.sizes.begin(), family.sizes.end());
            families.push_back(std::move(family));
        }
    }
    if (families.empty() || covered.size() < sizes.size()) {
        families.insert(families.begin(), {tr("All sizes"), sizes});
    }
    return families;
}

ExperimentCharts ExperimentCharts::of(const Experiment& experiment, const ExperimentSummary& summary,
                                      const std::vector<ExperimentSize>& sizes, const std::vector<int>& shown,
                                      bool withPaper) {
    ExperimentCharts charts;
    charts.success.title = tr("Solved within %1 s").arg(experiment.conditions.timeLimitSeconds);
    charts.length.title = tr("Mean number of moves");
    for (const int index : shown) {
        charts.addOurs(summary, sizes, experiment.settings[index],
                       styleOf(index, std::ssize(experiment.settings)));
        if (withPaper && experiment.conditions.hasPapersKind()) {
            charts.addPapers(sizes, experiment.settings[index],
                             styleOf(index, std::ssize(experiment.settings)));
        }
    }
    charts.setAxes(sizes);
    return charts;
}

void ExperimentCharts::addOurs(const ExperimentSummary& summary, const std::vector<ExperimentSize>& sizes,
                               const ExperimentSetting& setting, int style) {
    const QString name = ExperimentWords::setting(setting);
    Series shares{.name = name, .look = settingLook(style)};
    Series means = shares;
    for (int place = 0; place < std::ssize(sizes); ++place) {
        const RunTally tally = summary.tally(sizes[place], setting);
        const QString solved =
            tr("%1 of %2 solved")
                .arg(Quantities::number(tally.solved), Quantities::number(tally.runs - tally.impossible));
        if (const auto percent = tally.solvedPercent()) {
            addPoint(shares, place, *percent, tr("%1: %2").arg(name, solved));
        }
        if (const auto mean = tally.meanLength()) {
            const QString text =
                tally.coversSolvedOnly() ? tr("%1: %2 moves, over only the %3") : tr("%1: %2 moves, %3");
            addPoint(means, place, *mean, text.arg(name, decimal(*mean), solved), tally.coversSolvedOnly());
        }
    }
    success.series.push_back(std::move(shares));
    length.series.push_back(std::move(means));
}

void ExperimentCharts::addPapers(const std::vector<ExperimentSize>& sizes, const ExperimentSetting& setting,
                                 int style) {
    Series shares{.look = settingLook(style, true), .isReference = true};
    Series means = shares;
    // The paper has no such solver, and the optimum is what it aims for.
    const bool isBest = setting.solver == "best";
    const QString name =
        isBest ? tr("The paper’s optimum") : tr("%1 in the paper").arg(ExperimentWords::setting(setting));
    for (int place = 0; place < std::ssize(sizes); ++place) {
        const PaperResult result =
            isBest ? PaperResult{paperOptimum(sizes[place]), {}} : paperResult(sizes[place], setting);
        if (const auto percent = result.solvedPercent) {
            addPoint(shares, place, *percent, tr("%1: %2% solved").arg(name, QString::number(*percent)));
        }
        if (const auto mean = result.meanLength) {
            const QString text = result.coversSolvedOnly() ? tr("%1: %2 moves, over solved instances only")
                                                           : tr("%1: %2 moves");
            addPoint(means, place, *mean, text.arg(name, decimal(*mean)), result.coversSolvedOnly());
        }
    }
    success.series.push_back(std::move(shares));
    length.series.push_back(std::move(means));
}

void ExperimentCharts::setAxes(const std::vector<ExperimentSize>& sizes) {
    const bool stacksVary = varies(sizes, &ExperimentSize::stacks);
    const bool depthVaries = varies(sizes, &ExperimentSize::depth);
    const auto part = stacksVary    ? &ExperimentSize::stacks
                      : depthVaries ? &ExperimentSize::depth
                                    : &ExperimentSize::objects;
    std::set<int> values;
    for (const ExperimentSize size : sizes) {
        values.insert(size.*part);
    }
    const bool oneNumberTells =
        sizes.size() > 1 && values.size() == sizes.size() && !(stacksVary && depthVaries);
    success.x = {-0.5, std::max(1.0, static_cast<double>(sizes.size())) - 0.5};
    for (double place = 0; const ExperimentSize size : sizes) {
        success.x.ticks.push_back(
            {place++, oneNumberTells ? QString::number(size.*part) : ExperimentWords::size(size)});
    }
    success.x.title = !oneNumberTells ? tr("stacks × depth × objects")
                      : stacksVary    ? tr("stacks (the paper’s w + 1)")
                      : depthVaries   ? tr("depth")
                                      : tr("objects");
    length.x = success.x;
    success.y = percentAxis(100);
    std::set<double> means;
    for (const Series& series : length.series) {
        for (const QPointF& point : series.points) {
            means.insert(point.y());
        }
    }
    length.y = means.empty() ? countAxis(0, 10)
                             : countAxis(static_cast<int>(*means.begin()),
                                         static_cast<int>(std::ceil(*means.rbegin())));
    if (length.y.logarithmic) {
        length.title = tr("Mean number of moves (log scale)");
    }
}

} // namespace poppush
