#include "app/pages/search/search_drawing.h"

#include <algorithm>

namespace poppush {

void SearchDrawing::text(const QRectF& rect, Qt::Alignment alignment, const QString& words, QFont font,
                         const QColor& colour) const {
    if (const double width = QFontMetricsF(font).horizontalAdvance(words); width > rect.width()) {
        font.setPixelSize(std::max(6, static_cast<int>(font.pixelSize() * rect.width() / width)));
    }
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(rect, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip, words);
}

void SearchDrawing::box(const QRectF& rect, const QColor& fill, const QPen& pen, double radius) const {
    painter.setPen(pen);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect, radius, radius);
}

} // namespace poppush
