#include "app/compare/progress_chart.h"

#include "app/compare/plan_badge.h"
#include "app/drawing/quantities.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace poppush {
namespace {

constexpr int titleHeight = 18;

ChartAxis clockAxis(const PlanSet& plans) {
    const int length = std::max(1, plans.clock().length());
    if (plans.alignment() == Alignment::Share) {
        ChartAxis axis{0, static_cast<double>(length), false, {}};
        for (const int percent : {0, 25, 50, 75, 100}) {
            axis.ticks.push_back({percent / 100.0 * length, ProgressChart::tr("%1%").arg(percent)});
        }
        return axis;
    }
    // A plan that is far shorter than another would be a line up the left edge.
    const bool hasDwarf = std::ranges::any_of(plans.lanesWithPlans(), [&](int lane) {
        return plans.lanes()[lane].reachesGoal &&
               plans.clock().arrival(lane, plans.length(lane)) * 25 < length;
    });
    ChartAxis axis = countAxis(hasDwarf ? 1 : 0, length);
    if (axis.logarithmic) {
        axis.least = 0.5;
        std::erase_if(axis.ticks, [](const ChartAxis::Tick& tick) { return !tick.label.startsWith('1'); });
    }
    return axis;
}

/// Ends at the goal, where every object is settled.
ChartAxis objectAxis(int objects) {
    const int most = std::max(1, objects);
    ChartAxis axis = countAxis(0, most);
    axis.most = most;
    std::erase_if(axis.ticks, [most](const ChartAxis::Tick& tick) { return tick.value > 0.55 * most; });
    axis.ticks.push_back({axis.most, Quantities::number(most)});
    return axis;
}

} // namespace

ProgressChart::ProgressChart(PlanSet& plans) : plans_(plans) {
    setObjectName("progressChart");
    setAccessibleName(tr("Chart of each plan's progress"));
    setToolTip(
        tr("An object is settled when it is in its goal place, on settled objects only. Click to go there."));
    setMinimumSize(200, 100);
    setCursor(Qt::PointingHandCursor);
    connect(&plans, &PlanSet::clockChanged, this, &ProgressChart::followClock);
    connect(&plans.player(), &Player::positionChanged, this, qOverload<>(&QWidget::update));
    followClock();
}

void ProgressChart::followClock() {
    const int reference = plans_.reference();
    axes_.x = clockAxis(plans_);
    axes_.y = objectAxis(reference < 0 ? 0 : static_cast<int>(plans_.trace(reference).movesOf.size()));
    plot_ = plotRect(chartBounds(), axes_); // The room left for a legend takes the lanes' letters.
    picture_ = {};
    update();
}

QRectF ProgressChart::chartBounds() const {
    return rect().adjusted(0, titleHeight, -5, 0);
}

QString ProgressChart::title() const {
    switch (plans_.alignment()) {
    case Alignment::Share: return tr("Objects settled, by share of plan");
    case Alignment::Meetings: return tr("Objects settled, by step");
    default: return tr("Objects settled, by move");
    }
}

double ProgressChart::xOf(double time) const {
    return plot_.left() + axes_.x.share(time) * plot_.width();
}

/// Each lane lies a little lower than the one before, so that equal plans do not hide each other.
QPointF ProgressChart::pointOf(int lane, int moves) const {
    const double shift = (lane - (plans_.laneCount() - 1) / 2.0) * std::min(2.0, 8.0 / plans_.laneCount());
    return {xOf(plans_.clock().arrival(lane, moves)),
            plot_.bottom() - axes_.y.share(plans_.trace(lane).settled[moves]) * plot_.height() + shift};
}

void ProgressChart::paintLine(QPainter& painter, int lane) const {
    const std::vector<int>& settled = plans_.trace(lane).settled;
    painter.setPen(QPen(laneColour(lane), 2, Qt::SolidLine, Qt::RoundCap));
    QPointF last = pointOf(lane, 0);
    for (int moves = 1; moves <= plans_.length(lane); ++moves) {
        const bool isLast = moves == plans_.length(lane);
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
void ProgressChart::paintBadges(QPainter& painter) const {
    std::vector<QRectF> taken;
    for (const int lane : plans_.lanesWithPlans()) {
        const QPointF end = pointOf(lane, plans_.length(lane));
        paintJunction(painter, end, Junction::Meeting, laneColour(lane));
        const QRectF wanted(end.x() - planBadgeSize / 2.0, end.y() - planBadgeSize - 5, planBadgeSize,
                            planBadgeSize);
        QRectF place = wanted;
        const auto isInTheWay = [&place](const QRectF& other) { return other.intersects(place); };
        for (int tried = 1; tried < width() && (place.left() < 0 || place.right() > width() ||
                                                std::ranges::any_of(taken, isInTheWay));
             ++tried) {
            place = wanted.translated(tried % 2 == 0 ? -tried : tried, 0);
        }
        taken.push_back(place);
        painter.drawPixmap(place.topLeft().toPoint(), planBadge(lane, devicePixelRatioF()));
    }
}

void ProgressChart::paintPicture() {
    picture_ = QPixmap(size() * devicePixelRatioF());
    picture_.setDevicePixelRatio(devicePixelRatioF());
    picture_.fill(screenTheme().card);
    QPainter painter(&picture_);
    painter.setFont(themeFont(13, QFont::DemiBold));
    painter.setPen(screenTheme().text);
    painter.drawText(rect(), Qt::AlignLeft,
                     axes_.x.logarithmic ? tr("%1 (log scale)").arg(title()) : title());
    paintChart(painter, chartBounds(), axes_, screenTheme());
    for (const int lane : plans_.lanesWithPlans()) {
        paintLine(painter, lane);
    }
    paintBadges(painter);
}

void ProgressChart::paintEvent(QPaintEvent* /*event*/) {
    if (picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatioF()) {
        paintPicture();
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    painter.fillRect(QRectF(xOf(plans_.player().position()), plot_.top() - 3, 1, plot_.height() + 6),
                     screenTheme().text);
}

void ProgressChart::resizeEvent(QResizeEvent* /*event*/) {
    followClock();
}

void ProgressChart::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void ProgressChart::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        const ChartAxis& axis = axes_.x;
        const double share = (event->position().x() - plot_.left()) / plot_.width();
        plans_.player().seek(std::round(
            axis.logarithmic ? axis.least * std::pow(axis.most / axis.least, share) : share * axis.most));
    }
}

} // namespace poppush
