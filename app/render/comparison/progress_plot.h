// How many objects each plan has settled, over the time of the shared clock, on any QPainter.
#pragma once

#include "app/render/charts/step_chart.h"
#include "app/render/comparison/compared_plans.h"

#include <QCoreApplication>

namespace poppush {

class ProgressPlot {
    Q_DECLARE_TR_FUNCTIONS(ProgressPlot)

public:
    ProgressPlot(std::shared_ptr<const ComparedPlans> plans, const QRectF& bounds);

    /// Inside the axes.
    [[nodiscard]] const QRectF& area() const { return plot_; }
    [[nodiscard]] double xOf(double time) const;
    [[nodiscard]] double timeAt(double x) const;
    void paint(QPainter& painter, const Theme& theme) const;

private:
    [[nodiscard]] QString title() const;
    [[nodiscard]] QRectF chartBounds() const;
    [[nodiscard]] QPointF pointOf(int lane, int moves) const;
    void paintLine(QPainter& painter, int lane, const Theme& theme) const;
    void paintBadges(QPainter& painter, const Theme& theme) const;

    std::shared_ptr<const ComparedPlans> plans_;
    QRectF bounds_;
    StepChart axes_;
    QRectF plot_;
};

} // namespace poppush
