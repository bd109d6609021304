#include "app/render/comparison/progress_plot.h"

#include "app/render/comparison/plan_badge.h"
#include "app/render/plans/plan_slide.h"
#include "app/render/quantities.h"

#include <QPainter>

#include <algorithm>
#include <span>
#include <utility>

namespace poppush {
namespace {

constexpr double leaderLength = 12;
constexpr double badgeOverhang = 4; ///< Past the chart's right edge.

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
    ChartAxis axis = countAxis(hasDwarf ? 1 : 0, length, 7);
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
    Series series{
        .kind = Series::Kind::Steps, .look = {markStyle(plans.lanes[lane].mark)}, .lowering = lowering};
    const std::vector<int>& settled = plans.histories[lane]->settled;
    series.points << QPointF(0, settled.front());
    // Within a thousandth of the way so far, about a pixel on either scale, only the extremes can be seen.
    for (int from = 0, to = 0; from < plans.length(lane); from = to) {
        to = std::min(plans.length(lane), from + 1 + from / 1000);
        const auto [least, most] = std::ranges::minmax(std::span(settled).subspan(from + 1, to - from));
        const bool rises = settled[to] >= settled[from];
        const double time = plans.clock.arrival(lane, to);
        for (const int count : {rises ? least : most, rises ? most : least, settled[to]}) {
            if (count != series.points.last().y()) {
                series.points << QPointF(time, count);
            }
        }
        if (to == plans.length(lane) && series.points.last().x() != time) {
            series.points << QPointF(time, settled[to]);
        }
    }
    return series;
}

/// Moves badges sideways until none overlaps, keeping their order. Each is placed midway between where
/// pushing to the left and pushing to the right would take it, so a crowd spreads to both sides.
void spreadBadges(std::span<ProgressPlot::Badge> row, double left, double right) {
    const double pitch = std::min(planBadgeSize + 2.0, (right - left) / std::max<double>(1, row.size()));
    for (int index = 0; index < std::ssize(row); ++index) {
        double pushedLeft = row[index].lineEnd.x();
        double pushedRight = pushedLeft;
        for (int other = 0; other < std::ssize(row); ++other) {
            const double beside = row[other].lineEnd.x() + (index - other) * pitch;
            pushedLeft = other >= index ? std::min(pushedLeft, beside) : pushedLeft;
            pushedRight = other <= index ? std::max(pushedRight, beside) : pushedRight;
        }
        const double centre =
            std::max(left + (index + 0.5) * pitch, std::min((pushedLeft + pushedRight) / 2,
                                                            right - (std::ssize(row) - index - 0.5) * pitch));
        row[index].rect.moveLeft(centre - planBadgeSize / 2.0);
    }
}

} // namespace

ProgressPlot::ProgressPlot(std::shared_ptr<const ComparedPlans> plans, const QRectF& bounds)
    : plans_(std::move(plans)), bounds_(bounds.adjusted(0, 0, -badgeOverhang, 0)) {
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
    chart_.headroom = planBadgeSize + leaderLength;
    plot_ = chart_.plotIn(bounds_);
}

std::vector<ProgressPlot::Badge> ProgressPlot::badges() const {
    std::vector<Badge> all;
    for (const int lane : plans_->planned) {
        const Series& series = chart_.series[all.size()];
        const QPointF end = chart_.place(plot_, series.points.last()) + QPointF(0, series.lowering);
        const double above = end.y() - leaderLength - planBadgeSize;
        const double top = plans_->lanes[lane].reachesGoal ? plot_.top() - chart_.headroom
                           : above >= plot_.top()
                               ? above
                               : std::min(end.y() + leaderLength, plot_.bottom() - planBadgeSize);
        all.push_back({lane, end, {0, top, planBadgeSize, planBadgeSize}});
    }
    std::ranges::stable_sort(all, {}, [this](const Badge& badge) {
        return std::pair(badge.lineEnd.x(), plans_->length(badge.lane));
    });
    const auto failed = std::ranges::stable_partition(
        all, [this](const Badge& badge) { return plans_->lanes[badge.lane].reachesGoal; });
    spreadBadges({all.begin(), failed.begin()}, bounds_.left(), bounds_.right() + badgeOverhang);
    spreadBadges(failed, plot_.left(), bounds_.right() + badgeOverhang);
    return all;
}

void ProgressPlot::paint(QPainter& painter, const Theme& theme) const {
    chart_.paint(painter, bounds_, theme);
    if (!Chart::hasRoom(plot_)) {
        return;
    }
    const std::vector<Badge> all = badges();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Badge& badge : all) {
        const double edge = std::clamp(badge.lineEnd.y(), badge.rect.top(), badge.rect.bottom());
        painter.setPen(QPen(plans_->colour(badge.lane, theme), 1));
        painter.drawLine(badge.lineEnd, {badge.rect.center().x(), edge});
    }
    for (const Badge& badge : all) {
        paintPlanBadge(painter, badge.rect, plans_->lanes[badge.lane].mark, theme);
        if (!plans_->lanes[badge.lane].reachesGoal) {
            paintFailureCross(painter, badge.lineEnd, theme);
        }
    }
}

} // namespace poppush
