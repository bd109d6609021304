// A ProgressPlot on screen, with a cursor at the player's time. Clicking or dragging seeks.
#pragma once

#include "app/pages/compare/plan_set.h"
#include "app/render/comparison/progress_plot.h"

#include <QWidget>

namespace poppush {

class ProgressChart : public QWidget {
    Q_OBJECT

public:
    explicit ProgressChart(PlanSet& plans);

    /// In the widget's pixels.
    [[nodiscard]] double xOf(double time) const { return plot_.xOf(time); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void followClock();

    PlanSet& plans_;
    ProgressPlot plot_;
    QPixmap picture_;      ///< All but the cursor, since long plans are slow to draw. Null when out of date.
    QColor pictureGround_; ///< Tells when the theme has changed.
};

} // namespace poppush
