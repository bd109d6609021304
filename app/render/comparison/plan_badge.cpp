#include "app/render/comparison/plan_badge.h"

#include "app/render/comparison/plan_marks.h"

#include <QPainter>

#include <array>
#include <cmath>
#include <numbers>

namespace poppush {
namespace {

/// Corners around the origin, the first straight up, by turns at radius 1 and at `inner`.
QPolygonF starOf(int corners, double inner) {
    QPolygonF outline;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * corner / corners;
        outline << (corner % 2 == 0 ? 1 : inner) * QPointF(std::sin(angle), -std::cos(angle));
    }
    return outline;
}

QPolygonF plusSign() {
    QPolygonF outline;
    for (const double degrees : {0, 90, 180, 270}) {
        outline << QTransform().rotate(degrees).map(QPolygonF({{-0.3, -0.9}, {0.3, -0.9}, {0.3, -0.3}}));
    }
    return outline;
}

} // namespace

void paintPlanBadge(QPainter& painter, const QRectF& rect, int mark, const Theme& theme) {
    static const std::array<QPolygonF, markShapeCount> shapes{
        starOf(10, 0.48).translated(0, 0.06),
        QPolygonF({{0, -0.85}, {0.92, 0.75}, {-0.92, 0.75}}),
        QPolygonF({{0, 0.85}, {0.92, -0.75}, {-0.92, -0.75}}),
        QPolygonF({{-0.45, -0.55}, {1, -0.55}, {0.45, 0.55}, {-1, 0.55}}),
        starOf(8, 0.4),
        starOf(4, 1),
        plusSign()};
    const double radius = rect.height() / 2 - 1.5;
    const QColor colour = markColour(mark, theme);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, rect.height() / 10, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(isHollowMark(mark) ? theme.card : colour);
    painter.drawPolygon(QTransform(radius, 0, 0, radius, rect.center().x(), rect.center().y())
                            .map(shapes[mark % markShapeCount]));
}

QPixmap planBadge(int mark, double pixelRatio, const Theme& theme) {
    const QRectF rect(0, 0, planBadgeSize, planBadgeSize);
    QPixmap badge((rect.size() * pixelRatio).toSize());
    badge.setDevicePixelRatio(pixelRatio);
    badge.fill(Qt::transparent);
    QPainter painter(&badge);
    paintPlanBadge(painter, rect, mark, theme);
    return badge;
}

void paintJunction(QPainter& painter, QPointF centre, Junction junction, const QColor& colour,
                   const Theme& theme) {
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(junction == Junction::Parting ? theme.card : colour);
    painter.drawEllipse(centre, 3.5, 3.5);
}

} // namespace poppush
