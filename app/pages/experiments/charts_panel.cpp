#include "app/pages/experiments/charts_panel.h"

#include "app/pages/experiments/chart_legend.h"
#include "app/pages/experiments/chart_view.h"
#include "app/pages/experiments/experiment_words.h"
#include "app/render/type_setter.h"
#include "app/widgets/preferences.h"
#include "core/experiments/paper_results.h"

#include <QCheckBox>
#include <QComboBox>

#include <algorithm>

namespace poppush {
namespace {

constexpr auto withPaperKey = "experiments/withPaper";

} // namespace

ChartsPanel::ChartsPanel(QWidget* parent)
    : Card(parent), family_(new QComboBox), withPaper_(new QCheckBox(tr("The paper’s values"))),
      success_(new ChartView("successChart")), length_(new ChartView("lengthChart")),
      legend_(new ChartLegend), key_(makeLabel(TextRole::Note)) {
    family_->setObjectName("experimentFamily");
    family_->setAccessibleName(tr("Sizes in the charts"));
    family_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    withPaper_->setObjectName("experimentWithPaper");
    withPaper_->setChecked(!isRemembering() || userSettings().value(withPaperKey, true).toBool());
    key_->setObjectName("experimentKey");
    key_->setWordWrap(true);

    auto* heading = new QHBoxLayout;
    heading->setSpacing(12);
    heading->addWidget(makeLabel(TextRole::Title, tr("Results")));
    heading->addWidget(family_);
    heading->addStretch();
    heading->addWidget(withPaper_);
    auto* charts = new QHBoxLayout;
    charts->setContentsMargins({});
    charts->setSpacing(12);
    charts->addWidget(success_);
    charts->addWidget(length_);
    column()->addLayout(heading);
    column()->addLayout(charts, 1);
    column()->addWidget(legend_);
    column()->addWidget(key_);

    connect(family_, &QComboBox::activated, this, &ChartsPanel::redraw);
    connect(withPaper_, &QCheckBox::toggled, this, [this](bool isOn) {
        if (isRemembering()) {
            userSettings().setValue(withPaperKey, isOn);
        }
        redraw();
    });
    connect(legend_, &ChartLegend::changed, this, &ChartsPanel::redraw);
}

void ChartsPanel::setExperiment(const Experiment& experiment) {
    experiment_ = experiment;
    summary_ = {};
    hasRuns_ = false;
    families_ = ExperimentCharts::familiesOf(experiment.sizes);
    const QString chosen = family_->currentText();
    family_->clear();
    for (const SizeFamily& family : families_) {
        family_->addItem(family.name);
    }
    family_->setCurrentText(chosen);
    family_->setVisible(families_.size() > 1);
    withPaper_->setVisible(experiment.conditions.hasPapersKind());
    QStringList names;
    for (const ExperimentSetting& setting : experiment.settings) {
        names << ExperimentWords::setting(setting);
    }
    legend_->setNames(names);
    redraw();
}

void ChartsPanel::showRuns(const ExperimentSummary& summary) {
    summary_ = summary;
    hasRuns_ = true;
    redraw();
}

std::vector<ExperimentSetting> ChartsPanel::shownSettings() const {
    std::vector<ExperimentSetting> settings;
    for (const int index : legend_->shown()) {
        settings.push_back(experiment_.settings[index]);
    }
    return settings;
}

/// The charts stand side by side, over one legend and the key.
Figure ChartsPanel::figureOf(const QString& name, std::vector<Chart> charts) const {
    for (Chart& chart : charts) {
        chart.stressedStyle.reset();
    }
    const auto paint = [charts, key = figureKey_](QPainter& painter, const QRectF& bounds,
                                                  const Theme& theme) {
        constexpr double keyHeight = 34;
        constexpr double gap = 24;
        QRectF room = bounds.adjusted(18, 16, -18, -12 - keyHeight);
        TypeSetter(painter, theme.mutedText, 11)
            .paragraph({room.left(), room.bottom() + 4, room.width(), keyHeight}, key);
        room = charts.front().legend().paintBelow(painter, room, theme);
        room.setWidth((room.width() + gap) / std::ssize(charts) - gap);
        for (const Chart& chart : charts) {
            chart.paint(painter, room, theme);
            room.translate(room.width() + gap, 0);
        }
    };
    return {name, charts.size() > 1 ? QSizeF(768, 432) : QSizeF(600, 420), paint};
}

std::optional<Figure> ChartsPanel::slide() const {
    return !families_.empty()
               ? std::optional(figureOf(tr("Both charts"), {success_->chart(), length_->chart()}))
               : std::nullopt;
}

std::vector<Figure> ChartsPanel::figures() const {
    if (!hasRuns_) {
        return {};
    }
    return {figureOf(tr("Share solved"), {success_->chart()}),
            figureOf(tr("Mean number of moves"), {length_->chart()})};
}

void ChartsPanel::showEvent(QShowEvent* /*event*/) {
    redraw();
}

void ChartsPanel::redraw() {
    if (!isVisible() || families_.empty()) {
        return;
    }
    std::vector<int> shown = legend_->shown();
    if (const auto stressed = legend_->stressed();
        stressed && !std::ranges::binary_search(shown, *stressed)) {
        shown.insert(std::ranges::lower_bound(shown, *stressed), *stressed);
    }
    ExperimentCharts charts = ExperimentCharts::of(
        experiment_, summary_, families_[family_->currentIndex()].sizes, shown, withPaper_->isChecked());
    const bool hasPaper = std::ranges::any_of(charts.length.series, [](const Series& series) {
        return series.isReference && !series.points.empty();
    });
    QStringList key;
    if (hasPaper) {
        key << tr("Solid: these runs. Dashed: the paper, with %1 s a run (for Best, its optimum).")
                   .arg(paperTimeLimitSeconds);
    } else if (experiment_.conditions.isOnFiles) {
        key << tr("Instances: your files, taken together by size.");
    } else if (!experiment_.conditions.hasPapersKind()) {
        key << tr("Instances: %1.").arg(ExperimentWords::kind(experiment_.conditions.kind));
    } else if (withPaper_->isChecked()) {
        key << tr("The paper has no values for these choices.");
    }
    key << tr("Hollow: a mean over solved instances only. Nested or sliced: equal values.");
    figureKey_ = key.join(' ');
    key << tr("Point at a name to single it out.");
    key_->setText(key.join(' '));
    if (const auto stressed = legend_->stressed()) {
        charts.success.stressedStyle = charts.length.stressedStyle =
            ExperimentCharts::styleOf(*stressed, legend_->count());
    }
    success_->setChart(std::move(charts.success));
    length_->setChart(std::move(charts.length));
}

} // namespace poppush
