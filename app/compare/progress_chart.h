// How many objects each plan has settled, over the time of the shared clock. Clicking or dragging seeks.
#pragma once

#include "app/compare/plan_set.h"
#include "app/drawing/step_chart.h"

#include <QWidget>

namespace poppush {

class ProgressChart : public QWidget {
    Q_OBJECT

public:
    explicit ProgressChart(PlanSet& plans);

    /// In the widget's pixels.
    [[nodiscard]] double xOf(double time) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void followClock();
    [[nodiscard]] QString title() const;
    [[nodiscard]] QRectF chartBounds() const;
    [[nodiscard]] QPointF pointOf(int lane, int moves) const;
    void paintLine(QPainter& painter, int lane) const;
    void paintBadges(QPainter& painter) const;
    void paintPicture();

    PlanSet& plans_;
    StepChart axes_;
    QRectF plot_;
    QPixmap picture_; ///< All but the cursor, since long plans are slow to draw. Null when out of date.
};

} // namespace poppush
