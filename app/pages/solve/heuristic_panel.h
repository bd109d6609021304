// Beside the stage: the choice of heuristic, the reason of the object that the keys point at, and the chart.
#pragma once

#include <QWidget>

class QComboBox;
class QLabel;

namespace poppush {

class HeuristicChartView;
class Rules;

class HeuristicPanel : public QWidget {
    Q_OBJECT

public:
    /// `showAll` switches the other heuristics on in the chart.
    explicit HeuristicPanel(QAction* showAll);

    /// An index into heuristics(). Those that do not apply are greyed out.
    void setChosen(int heuristic, const Rules& rules);
    /// Empty for a hint on how to get one.
    void setReason(const QString& reason);
    [[nodiscard]] HeuristicChartView& chart() const { return *chart_; }
    [[nodiscard]] QSize sizeHint() const override { return {340, 100}; }

signals:
    void chosen(int heuristic);

private:
    QComboBox* choice_;
    QLabel* hint_;
    QLabel* reason_;
    HeuristicChartView* chart_;
};

} // namespace poppush
