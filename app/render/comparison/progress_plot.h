// How many objects each plan has settled, over the time of the shared clock, on any QPainter.
#pragma once

#include "app/render/charts/chart.h"
#include "app/render/comparison/compared_plans.h"

#include <QCoreApplication>

namespace poppush {

class ProgressPlot {
    Q_DECLARE_TR_FUNCTIONS(ProgressPlot)

public:
    ProgressPlot(std::shared_ptr<const ComparedPlans> plans, const QRectF& bounds);

    /// Inside the axes.
    [[nodiscard]] const QRectF& area() const { return plot_; }
    [[nodiscard]] double xOf(double time) const { return chart_.place(plot_, {time, 0}).x(); }
    [[nodiscard]] double timeAt(double x) const {
        return chart_.x.valueAt((x - plot_.left()) / plot_.width());
    }
    void paint(QPainter& painter, const Theme& theme) const;

    struct Badge {
        int lane = 0;
        QPointF lineEnd;
        QRectF rect;
    };
    /// In the order of the lines' ends: over the plot for the plans that reach the goal, inside it for the
    /// rest.
    [[nodiscard]] std::vector<Badge> badges() const;

private:
    std::shared_ptr<const ComparedPlans> plans_;
    QRectF bounds_;
    Chart chart_; ///< With a series for each lane that has a plan.
    QRectF plot_;
};

} // namespace poppush
