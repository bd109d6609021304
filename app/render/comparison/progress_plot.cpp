#include "app/render/comparison/progress_plot.h"

#include "app/render/comparison/plan_badge.h"
#include "app/render/plans/plan_slide.h"
#include "app/render/quantities.h"

#include <QPainter>

#include <algorithm>

namespace poppush {
namespace {

/// In place of the next round number. Ticks past `lastShare` of it give way.
void endAxisAt(ChartAxis& axis, int most, double lastShare) {
    axis.most = most;
    std::erase_if(axis.ticks, [=](const ChartAxis::Tick& tick) { return tick.value > lastShare * most; });
    axis.ticks.push_back({axis.most, Quantities::number(most)});
}

ChartAxis clockAxis(const ComparedPlans& plans) {
    const int length = std::max(1, plans.clock.length());
    if (plans.alignment == Alignment::Share) {
        return percentAxis(length);
    }
    // A plan that is far shorter than another would be a line up the left edge.
    const bool hasDwarf = std::ranges::any_of(plans.planned, [&](int lane) {
        return plans.lanes[lane].reachesGoal && plans.clock.arrival(lane, plans.length(lane)) * 25 < length;
    });
    ChartAxis axis = countAxis(hasDwarf ? 1 : 0, length);
    if (axis.logarithmic) {
        axis.least = 0.5;
        std::erase_if(axis.ticks, [](const ChartAxis::Tick& tick) { return !tick.label.startsWith('1'); });
    } else {
        endAxisAt(axis, length, 0.88);
    }
    return axis;
}

Series settledSeries(const ComparedPlans& plans, int lane) {
    // Each lane lies a little lower than the one before, so that equal plans do not hide each other.
    const auto laneCount = static_cast<double>(plans.lanes.size());
    const double lowering = (lane - (laneCount - 1) / 2.0) * std::min(2.0, 8.0 / laneCount);
    Series series{.kind = Series::Kind::Steps, .look = {lane}, .offset = {0, lowering}};
    const std::vector<int>& settled = plans.traces[lane]->settled;
    for (int moves = 0; moves <= plans.length(lane); ++moves) {
        if (moves == 0 || moves == plans.length(lane) || settled[moves] != settled[moves - 1]) {
            series.points << QPointF(plans.clock.arrival(lane, moves), settled[moves]);
        }
    }
    return series;
}

} // namespace

ProgressPlot::ProgressPlot(std::shared_ptr<const ComparedPlans> plans, const QRectF& bounds)
    : plans_(std::move(plans)), bounds_(bounds.adjusted(0, 0, -4, 0)) {
    int objects = 1;
    for (const int lane : plans_->planned) {
        chart_.series.push_back(settledSeries(*plans_, lane));
        objects = std::max(1, plans_->lanes[lane].timeline->instance().objectCount());
    }
    chart_.x = clockAxis(*plans_);
    chart_.y = countAxis(0, objects);
    endAxisAt(chart_.y, objects, bounds.height() > 240 ? 0.88 : 0.55);
    const QString title = plans_->alignment == Alignment::Share      ? tr("Objects settled, by share of plan")
                          : plans_->alignment == Alignment::Meetings ? tr("Objects settled, by step")
                                                                     : tr("Objects settled, by move");
    chart_.title = chart_.x.logarithmic ? tr("%1 (log scale)").arg(title) : title;
    chart_.headroom = planBadgeSize + 5;
    plot_ = chart_.plotIn(bounds_);
}

/// Over the end of each line, or as near as there is room.
std::vector<ProgressPlot::Badge> ProgressPlot::badges() const {
    std::vector<Badge> placed;
    for (const Series& series : chart_.series) {
        const QPointF end = chart_.place(plot_, series.points.last()) + series.offset;
        const QRectF wanted(end.x() - planBadgeSize / 2.0, end.y() - planBadgeSize - 5, planBadgeSize,
                            planBadgeSize);
        QRectF place = wanted;
        const auto isInTheWay = [&place](const Badge& other) { return other.rect.intersects(place); };
        for (int tried = 1; tried < bounds_.width() &&
                            (place.left() < bounds_.left() || place.right() > bounds_.right() + 4 ||
                             std::ranges::any_of(placed, isInTheWay));
             ++tried) {
            place = wanted.translated(tried % 2 == 0 ? -tried : tried, 0);
        }
        placed.push_back({series.look.style, end, place});
    }
    return placed;
}

void ProgressPlot::paint(QPainter& painter, const Theme& theme) const {
    chart_.paint(painter, bounds_, theme);
    for (const Badge& badge : badges()) {
        paintPlanBadge(painter, badge.rect, badge.lane, theme);
        if (!plans_->lanes[badge.lane].reachesGoal) {
            paintFailureCross(painter, badge.lineEnd, theme);
        }
    }
}

} // namespace poppush
