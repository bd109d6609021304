#include "app/render/charts/legend.h"

#include "app/render/type_setter.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace poppush {

void Legend::Item::paintKey(QPainter& painter, const QRectF& square, const Theme& theme) const {
    painter.setRenderHint(QPainter::Antialiasing);
    if (paintOwnKey) {
        paintOwnKey(painter, square, theme);
    } else if (look.markerRadius > 0) {
        look.paintMarker(painter, square.center(), theme);
    } else {
        QPen pen = look.pen(theme);
        if (look.isDashed) {
            pen.setDashPattern({2.5, 1.5}); // Two dashes must fit.
        }
        painter.setPen(pen);
        painter.drawLine(
            QLineF(square.left() + 1, square.center().y(), square.right() - 1, square.center().y()));
    }
}

double Legend::columnWidth() const {
    const QFontMetricsF metrics(themeFont(fontSize, QFont::DemiBold));
    double widest = 0;
    for (const Item& entry : entries) {
        widest = std::max(widest, metrics.horizontalAdvance(entry.text));
    }
    for (const QString& text : sizedFor) {
        widest = std::max(widest, metrics.horizontalAdvance(text));
    }
    return std::ceil(rowHeight + widest + spareWidth);
}

int Legend::rowsIn(double width) const {
    constexpr int mostRows = 8; // Past that the names are cut short, to leave room for the chart.
    const int columns = std::max(1, static_cast<int>(width / columnWidth()));
    return std::clamp((static_cast<int>(entries.size()) + columns - 1) / columns, 1, mostRows);
}

std::vector<QPointF> Legend::paint(QPainter& painter, const QRectF& bounds, const Theme& theme) const {
    const int rows = rowsIn(bounds.width());
    const int columns = std::max(1, (static_cast<int>(entries.size()) + rows - 1) / rows);
    const double width = std::min(columnWidth() + 12, bounds.width() / columns);
    const double keySize = rowHeight * 0.82;
    std::vector<QPointF> ends;
    for (const Item& entry : entries) {
        const auto [row, column] = std::div(static_cast<int>(ends.size()), columns);
        const QPointF corner = bounds.topLeft() + QPointF(column * width, row * rowHeight);
        entry.paintKey(painter, {corner.x(), corner.y() + (rowHeight - keySize) / 2, keySize, keySize},
                       theme);
        const QRectF room(corner.x() + rowHeight, corner.y(), width - rowHeight - 3, rowHeight);
        const TypeSetter setter(painter, theme.*entry.ink, fontSize,
                                entry.isBold ? QFont::DemiBold : QFont::Normal);
        setter.line(room, entry.text);
        ends.emplace_back(room.left() + std::min(room.width(), setter.widthOf(entry.text)),
                          room.center().y());
    }
    return ends;
}

QRectF Legend::paintBelow(QPainter& painter, const QRectF& bounds, const Theme& theme) const {
    const double height = heightIn(bounds.width());
    paint(painter, bounds.adjusted(0, bounds.height() - height, 0, 0), theme);
    return bounds.adjusted(0, 0, 0, -height - 10);
}

} // namespace poppush
