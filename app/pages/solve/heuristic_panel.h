// Beside the stage: the choice of heuristic, the reason of the object that the keys point at, and the chart.
#pragma once

#include <QWidget>

class QAction;
class QComboBox;
class QLabel;
class QPlainTextEdit;

namespace poppush {

class HeuristicChartView;
class Rules;

class HeuristicPanel : public QWidget {
    Q_OBJECT

public:
    /// `showAll` switches the other heuristics on in the chart.
    HeuristicPanel(QAction* showAll, QAction* check);

    /// By its id. Those that do not apply are greyed out.
    void setChosen(const std::string& heuristic, const Rules& rules);
    /// What the user's program did wrong, in the chart's place. Empty for the chart.
    void setFailure(const QString& failure);
    /// The id of the next heuristic that is offered.
    [[nodiscard]] std::string next() const;
    /// Empty for a hint on how to get one.
    void setReason(const QString& reason);
    [[nodiscard]] HeuristicChartView& chart() const { return *chart_; }
    [[nodiscard]] QSize sizeHint() const override { return {340, 100}; }

signals:
    void chosen(const std::string& heuristic);

private:
    QComboBox* choice_;
    QLabel* hint_;
    QLabel* reason_;
    HeuristicChartView* chart_;
    QPlainTextEdit* failure_;
};

} // namespace poppush
