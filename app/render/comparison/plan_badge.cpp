#include "app/render/comparison/plan_badge.h"

#include "app/render/comparison/compared_plans.h"

#include <QPainter>

namespace poppush {

void paintPlanBadge(QPainter& painter, const QRectF& rect, int lane, const Theme& theme) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    const QColor fill = laneColour(lane, Theme()); // Alike in both themes, so a pixmap outlasts a switch.
    painter.setBrush(fill);
    painter.drawRoundedRect(rect, 5, 5);
    painter.setPen(inkOn(fill, theme));
    painter.setFont(themeFont(qRound(rect.height() * 2 / 3), QFont::Bold));
    painter.drawText(rect, Qt::AlignCenter, laneLetter(lane));
}

QPixmap planBadge(int lane, double pixelRatio) {
    const QRectF rect(0, 0, planBadgeSize, planBadgeSize);
    QPixmap badge((rect.size() * pixelRatio).toSize());
    badge.setDevicePixelRatio(pixelRatio);
    badge.fill(Qt::transparent);
    QPainter painter(&badge);
    paintPlanBadge(painter, rect, lane, Theme());
    return badge;
}

void paintJunction(QPainter& painter, QPointF centre, Junction junction, const QColor& colour,
                   const Theme& theme) {
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(junction == Junction::Parting ? theme.card : colour);
    painter.drawEllipse(centre, 3.5, 3.5);
}

} // namespace poppush
