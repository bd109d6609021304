#include "app/compare/plan_badge.h"

#include "app/compare/plan_set.h"

#include <QPainter>

namespace poppush {

QPixmap planBadge(int lane, double pixelRatio) {
    const QRectF rect(0, 0, planBadgeSize, planBadgeSize);
    QPixmap badge((rect.size() * pixelRatio).toSize());
    badge.setDevicePixelRatio(pixelRatio);
    badge.fill(Qt::transparent);
    QPainter painter(&badge);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(laneColour(lane));
    painter.drawRoundedRect(rect, 5, 5);
    painter.setPen(screenTheme().lightInk);
    painter.setFont(themeFont(12, QFont::Bold));
    painter.drawText(rect, Qt::AlignCenter, laneLetter(lane));
    return badge;
}

void paintJunction(QPainter& painter, QPointF centre, Junction junction, const QColor& colour) {
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(junction == Junction::Parting ? screenTheme().card : colour);
    painter.drawEllipse(centre, 3.5, 3.5);
}

} // namespace poppush
