// A plan from end to end, under its board: a line while it goes with the reference, and a band while they are
// apart, with the moves lost or gained there. Over it stand the review's marks. A plan that fails ends early,
// in a cross. Clicking seeks.
#pragma once

#include "app/pages/compare/plan_set.h"

#include <QWidget>

namespace poppush {

class DifferenceRibbon : public QWidget {
    Q_OBJECT

public:
    DifferenceRibbon(PlanSet& plans, int lane);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] const Lane& lane() const { return plans_.lanes()[lane_]; }
    [[nodiscard]] double planWidth() const;
    [[nodiscard]] double xOf(double moves) const;
    [[nodiscard]] double movesAt(double x) const;
    void paintDifference(QPainter& painter, const Difference& difference) const;
    /// The marked move that the pointer means, if it is among the marks.
    [[nodiscard]] std::optional<int> markAt(QPointF point) const;
    void paintMarks(QPainter& painter, const ShownReview& review) const;
    void paintFailure(QPainter& painter) const;

    PlanSet& plans_;
    int lane_;
};

} // namespace poppush
