// The chart of the heuristics on screen. A click or a drag in it goes to that step.
#pragma once

#include "app/render/heuristics/heuristic_chart.h"

#include <QWidget>

namespace poppush {

class TraceView : public QWidget {
    Q_OBJECT

public:
    explicit TraceView(QWidget* parent = nullptr);

    /// Nothing while it is being worked out.
    void setChart(std::optional<TraceChart> chart);
    [[nodiscard]] const std::optional<TraceChart>& chart() const { return chart_; }

signals:
    void stepChosen(int movesMade);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override { mousePressEvent(event); }

private:
    std::optional<TraceChart> chart_;
};

} // namespace poppush
