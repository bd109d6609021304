#include "app/render/heuristics/heuristic_slide.h"

#include <QPainter>

namespace poppush {
namespace {

constexpr double columnWidth = 330;
constexpr double chartScale = 1.2;

/// In the largest type at which it fits.
void paintReason(QPainter& painter, const QRectF& room, const QString& reason) {
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    for (int size = 20; size >= 10; --size) {
        painter.setFont(themeFont(size));
        if (painter.boundingRect({0, 0, room.width(), 1e4}, reason, wrapping).height() <= room.height()) {
            break;
        }
    }
    painter.drawText(room, reason, wrapping);
}

} // namespace

Figure heuristicSlide(Figure stage, const QString& reason, const std::optional<HeuristicChart>& chart) {
    stage.paint = [paintStage = std::move(stage.paint), reason,
                   chart](QPainter& painter, const QRectF& bounds, const Theme& theme) {
        const double width = std::min(columnWidth, bounds.width() * 0.36);
        paintStage(painter, bounds.adjusted(0, 0, -width - 16, 0), theme);

        const QRectF column(bounds.right() - width - 20, bounds.top() + 22, width, bounds.height() - 38);
        const double reasonHeight = column.height() * 0.38;
        painter.save();
        painter.setPen(theme.text);
        paintReason(painter, {column.topLeft(), QSizeF(width, reasonHeight - 8)}, reason);
        if (chart) {
            const double scale = chartScale * width / columnWidth;
            painter.translate(column.left(), column.top() + reasonHeight);
            painter.scale(scale, scale);
            chart->paint(painter, {0, 0, width / scale, (column.height() - reasonHeight) / scale}, theme);
        }
        painter.restore();
    };
    return stage;
}

} // namespace poppush
