#include "app/render/boards/stack_plate.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>

namespace poppush {

void paintPlate(QPainter& painter, const QRectF& rect, const Theme& theme) {
    const QPointF slope(std::min(rect.height() * 0.3, rect.width() * 0.14), 0);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.border);
    painter.drawConvexPolygon(
        QPolygonF({rect.topLeft() + slope, rect.topRight() - slope, rect.bottomRight(), rect.bottomLeft()}));
}

void paintStackPlate(QPainter& painter, const QRectF& room, int stack, double widestWords,
                     const Theme& theme) {
    const int size = qRound(std::min(room.height() * 0.68, std::max(10.0, room.width() * 0.55)));
    // Judged by the size alone, so that all stacks of a board are named alike.
    const QString text = size * 4.2 <= widestWords
                             ? QCoreApplication::translate("StackPlate", "Stack %1").arg(stack + 1)
                             : QString::number(stack + 1);
    painter.setFont(themeFont(size, QFont::Medium));
    QRectF plate = room;
    plate.setWidth(std::min(room.width(), size * (0.56 * static_cast<double>(text.size()) + 1.3)));
    plate.moveCenter(room.center());
    paintPlate(painter, plate, theme);
    painter.setPen(theme.text);
    painter.drawText(plate, Qt::AlignCenter | Qt::TextDontClip, text);
}

} // namespace poppush
