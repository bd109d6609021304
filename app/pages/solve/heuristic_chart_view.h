// The chart of the heuristics on screen. A click or a drag in it goes to that step.
#pragma once

#include "app/render/heuristics/heuristic_chart.h"

#include <QWidget>

namespace poppush {

class HeuristicChartView : public QWidget {
    Q_OBJECT

public:
    explicit HeuristicChartView(QWidget* parent = nullptr);

    /// Nothing while it is being worked out.
    void setChart(std::optional<HeuristicChart> chart);
    [[nodiscard]] const std::optional<HeuristicChart>& chart() const { return chart_; }

signals:
    void stepChosen(int movesMade);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override { mousePressEvent(event); }

private:
    std::optional<HeuristicChart> chart_;
};

} // namespace poppush
