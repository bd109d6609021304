#include "app/render/heuristics/cycle_arrows.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <limits>

namespace poppush {
namespace {

constexpr int curveSteps = 48;

QPolygonF bentLine(const QLineF& chord, QPointF bend) {
    const QPointF control = chord.center() + bend;
    QPolygonF curve;
    for (int step = 0; step <= curveSteps; ++step) {
        const double share = static_cast<double>(step) / curveSteps;
        curve << (1 - share) * (1 - share) * chord.p1() + 2 * share * (1 - share) * control +
                     share * share * chord.p2();
    }
    return curve;
}

/// Cuts the head off the end of the curve. Empty if the curve is too short for one.
QPolygonF takeHead(QPolygonF& curve, double length) {
    const QPointF tip = curve.last();
    while (curve.size() > 1 && QLineF(curve.last(), tip).length() < length) {
        curve.removeLast();
    }
    if (curve.last() == tip) {
        return {};
    }
    const QPointF back = (curve.last() - tip) * length / QLineF(curve.last(), tip).length();
    const QPointF wing = QPointF(back.y(), -back.x()) * 0.45;
    curve << tip + back;
    return QPolygonF({tip, tip + back + wing, tip + back - wing});
}

} // namespace

QRectF CycleArrows::nameArea(const QRectF& place) const {
    const double side = std::min(place.width(), place.height()) * 0.6;
    QRectF area(0, 0, namesAreShort_ ? side : place.width() * 0.66, side);
    area.moveCenter(place.center());
    return area;
}

bool CycleArrows::isAvoided(QPointF point) const {
    return std::ranges::any_of(avoided_, [point](const QRectF& area) { return area.contains(point); });
}

QPolygonF CycleArrows::clearestCurve(const QRectF& from, const QRectF& to) const {
    const QLineF chord(from.center(), to.center());
    const QLineF side = chord.normalVector().unitVector();
    const double unit = std::abs(side.dx()) * from.width() + std::abs(side.dy()) * from.height();
    const auto isOnEnd = [this](const QRectF& place, QPointF point) {
        return nameArea(place).contains(point) || (place.contains(point) && isAvoided(point));
    };
    QPolygonF best;
    double leastCost = std::numeric_limits<double>::max();
    for (const double bend : {0.6, -0.6, 0.3, -0.3, 0.9, -0.9, 1.2, -1.2, 1.6, -1.6}) {
        QPolygonF curve = bentLine(chord, QPointF(side.dx(), side.dy()) * unit * bend);
        // It runs from the last mark on one object to the first on the other.
        const auto first =
            std::find_if(curve.rbegin(), curve.rend(), [&](QPointF at) { return isOnEnd(from, at); });
        const auto end = std::find_if(first.base(), curve.end(), [&](QPointF at) { return isOnEnd(to, at); });
        curve = QList<QPointF>(first.base(), end);
        if (curve.size() < 2) {
            continue;
        }
        double cost = std::abs(bend) + std::max(0.0, 40 - QLineF(curve.first(), curve.last()).length());
        for (const QPointF point : curve) {
            const auto isNear = [point](QPointF other) { return (other - point).manhattanLength() < 9; };
            cost += (isAvoided(point) ? 3 : 0) + (std::ranges::any_of(drawn_, isNear) ? 1 : 0);
        }
        if (cost < leastCost) {
            leastCost = cost;
            best = curve;
        }
    }
    return best;
}

void CycleArrows::paint(const QRectF& from, const QRectF& to, bool goesBothWays) {
    if (from.isEmpty() || to.isEmpty() || from.center() == to.center()) {
        return;
    }
    QPolygonF curve = clearestCurve(from, to);
    if (curve.isEmpty()) {
        return;
    }
    drawn_ << curve;
    const double width = std::clamp(std::min(from.width(), from.height()) / 18, 1.5, 3.5);
    const double headLength = 4 + width * 2.6;
    QList<QPolygonF> heads{takeHead(curve, headLength)};
    if (goesBothWays) {
        std::reverse(curve.begin(), curve.end());
        heads << takeHead(curve, headLength);
    }
    // A rim keeps the arrow clear of objects of its own colour.
    for (const auto& [colour, rim] : {std::pair(theme_.card, 3.0), std::pair(theme_.bad, 0.0)}) {
        painter_.setPen(QPen(colour, width + rim, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter_.drawPolyline(curve);
        painter_.setPen(QPen(colour, 0.5 + rim, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter_.setBrush(colour);
        for (const QPolygonF& head : heads) {
            painter_.drawPolygon(head);
        }
    }
}

} // namespace poppush
