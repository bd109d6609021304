// The success and length charts of one family of sizes, with their legend and switches.
#pragma once

#include "app/pages/experiments/experiment_charts.h"
#include "app/render/figure.h"
#include "app/widgets/card.h"

class QCheckBox;
class QComboBox;

namespace poppush {

class ChartLegend;
class ChartView;

class ChartsPanel : public Card {
    Q_OBJECT

public:
    explicit ChartsPanel(QWidget* parent = nullptr);

    /// Starts anew, with no runs.
    void setExperiment(const Experiment& experiment);
    void showRuns(const ExperimentSummary& summary);
    /// Those that are ticked in the legend.
    [[nodiscard]] std::vector<ExperimentSetting> shownSettings() const;
    /// Both charts as they are shown, and each alone. There are none before the first run has ended.
    [[nodiscard]] std::optional<Figure> slide() const;
    [[nodiscard]] std::vector<Figure> figures() const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void redraw();
    [[nodiscard]] Figure figureOf(const QString& name, std::vector<Chart> charts) const;

    Experiment experiment_;
    ExperimentSummary summary_;
    bool hasRuns_ = false;
    std::vector<SizeFamily> families_;
    QComboBox* family_;
    QCheckBox* withPaper_;
    ChartView* success_;
    ChartView* length_;
    ChartLegend* legend_;
    QLabel* key_;
    QString figureKey_; ///< Without the advice on the pointer.
};

} // namespace poppush
