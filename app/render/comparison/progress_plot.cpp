#include "app/render/comparison/progress_plot.h"

#include "app/render/comparison/plan_badge.h"
#include "app/render/quantities.h"

#include <QPainter>

#include <cmath>

namespace poppush {
namespace {

constexpr int titleHeight = 18;

/// In place of the next round number. Ticks past `lastShare` of it give way.
void endAxisAt(ChartAxis& axis, int most, double lastShare) {
    axis.most = most;
    std::erase_if(axis.ticks, [=](const ChartAxis::Tick& tick) { return tick.value > lastShare * most; });
    axis.ticks.push_back({axis.most, Quantities::number(most)});
}

ChartAxis clockAxis(const ComparedPlans& plans) {
    const int length = std::max(1, plans.clock.length());
    if (plans.alignment == Alignment::Share) {
        ChartAxis axis{0, static_cast<double>(length), false, {}};
        for (const int percent : {0, 25, 50, 75, 100}) {
            axis.ticks.push_back({percent / 100.0 * length, ProgressPlot::tr("%1%").arg(percent)});
        }
        return axis;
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

/// Ends at the goal, where every object is settled.
ChartAxis objectAxis(int objects, bool isTall) {
    const int most = std::max(1, objects);
    ChartAxis axis = countAxis(0, most);
    endAxisAt(axis, most, isTall ? 0.88 : 0.55);
    return axis;
}

} // namespace

ProgressPlot::ProgressPlot(std::shared_ptr<const ComparedPlans> plans, const QRectF& bounds)
    : plans_(std::move(plans)), bounds_(bounds) {
    const std::vector<int>& planned = plans_->planned;
    axes_.x = clockAxis(*plans_);
    axes_.y =
        objectAxis(planned.empty() ? 0 : plans_->lanes[planned.front()].timeline->instance().objectCount(),
                   bounds.height() > 240);
    plot_ = plotRect(chartBounds(), axes_); // The room left for a legend takes the lanes' letters.
}

QRectF ProgressPlot::chartBounds() const {
    return bounds_.adjusted(0, titleHeight, -5, 0);
}

double ProgressPlot::timeAt(double x) const {
    const ChartAxis& axis = axes_.x;
    const double share = (x - plot_.left()) / plot_.width();
    return axis.logarithmic ? axis.least * std::pow(axis.most / axis.least, share) : share * axis.most;
}

QString ProgressPlot::title() const {
    switch (plans_->alignment) {
    case Alignment::Share: return tr("Objects settled, by share of plan");
    case Alignment::Meetings: return tr("Objects settled, by step");
    default: return tr("Objects settled, by move");
    }
}

double ProgressPlot::xOf(double time) const {
    return plot_.left() + axes_.x.share(time) * plot_.width();
}

/// Each lane lies a little lower than the one before, so that equal plans do not hide each other.
QPointF ProgressPlot::pointOf(int lane, int moves) const {
    const auto laneCount = static_cast<double>(plans_->lanes.size());
    const double shift = (lane - (laneCount - 1) / 2.0) * std::min(2.0, 8.0 / laneCount);
    return {xOf(plans_->clock.arrival(lane, moves)),
            plot_.bottom() - axes_.y.share(plans_->traces[lane]->settled[moves]) * plot_.height() + shift};
}

void ProgressPlot::paintLine(QPainter& painter, int lane, const Theme& theme) const {
    const std::vector<int>& settled = plans_->traces[lane]->settled;
    painter.setPen(QPen(laneColour(lane, theme), 2, Qt::SolidLine, Qt::RoundCap));
    QPointF last = pointOf(lane, 0);
    for (int moves = 1; moves <= plans_->length(lane); ++moves) {
        const bool isLast = moves == plans_->length(lane);
        if (settled[moves] == settled[moves - 1] && !isLast) {
            continue;
        }
        if (const QPointF point = pointOf(lane, moves); (point - last).manhattanLength() >= 1 || isLast) {
            painter.drawLine(last, QPointF(point.x(), last.y()));
            painter.drawLine(QPointF(point.x(), last.y()), point);
            last = point;
        }
    }
}

/// Over the end of each line, or as near as there is room.
void ProgressPlot::paintBadges(QPainter& painter, const Theme& theme) const {
    std::vector<QRectF> taken;
    for (const int lane : plans_->planned) {
        const QPointF end = pointOf(lane, plans_->length(lane));
        paintJunction(painter, end, Junction::Meeting, laneColour(lane, theme), theme);
        const QRectF wanted(end.x() - planBadgeSize / 2.0, end.y() - planBadgeSize - 5, planBadgeSize,
                            planBadgeSize);
        QRectF place = wanted;
        const auto isInTheWay = [&place](const QRectF& other) { return other.intersects(place); };
        for (int tried = 1;
             tried < bounds_.width() && (place.left() < bounds_.left() || place.right() > bounds_.right() ||
                                         std::ranges::any_of(taken, isInTheWay));
             ++tried) {
            place = wanted.translated(tried % 2 == 0 ? -tried : tried, 0);
        }
        taken.push_back(place);
        paintPlanBadge(painter, place.toRect(), lane, theme);
    }
}

void ProgressPlot::paint(QPainter& painter, const Theme& theme) const {
    painter.setFont(themeFont(13, QFont::DemiBold));
    painter.setPen(theme.text);
    painter.drawText(bounds_, Qt::AlignLeft,
                     axes_.x.logarithmic ? tr("%1 (log scale)").arg(title()) : title());
    paintChart(painter, chartBounds(), axes_, theme);
    for (const int lane : plans_->planned) {
        paintLine(painter, lane, theme);
    }
    paintBadges(painter, theme);
}

} // namespace poppush
