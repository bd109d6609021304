#include "app/pages/experiments/experiment_figure.h"

#include "app/render/type_setter.h"

#include <QPainter>

#include <set>

namespace poppush {

Figure experimentFigure(const QString& name, std::vector<LineChart> charts, const QStringList& names,
                        const QString& key) {
    constexpr double entryWidth = 170;
    constexpr double entryHeight = 20;
    constexpr double keyHeight = 34;
    constexpr double gap = 24;
    const QSizeF size = charts.size() > 1 ? QSizeF(768, 432) : QSizeF(600, 420);
    auto paint = [charts = std::move(charts), names, key](QPainter& painter, const QRectF& bounds,
                                                          const Theme& theme) {
        std::set<int> styles;
        for (const LineSeries& series : charts.front().series) {
            styles.insert(series.style);
        }
        QRectF room = bounds.adjusted(18, 16, -18, -8 - keyHeight);
        TypeSetter(painter, theme.mutedText, 11)
            .paragraph({room.bottomLeft(), QSizeF(room.width(), keyHeight)}, key);
        const int columns = std::max(1, static_cast<int>(room.width() / entryWidth));
        const auto rows = (std::ssize(styles) + columns - 1) / columns;
        room.setBottom(room.bottom() - rows * entryHeight - 12);
        painter.setRenderHint(QPainter::Antialiasing);
        for (int place = 0; const int style : styles) {
            const auto [row, column] = std::div(place++, columns);
            const QPointF corner = room.bottomLeft() + QPointF(column * entryWidth, 8 + row * entryHeight);
            paintMarker(painter, corner + QPointF(6, entryHeight / 2), {style, 4.5, false}, theme);
            TypeSetter(painter, theme.text, 12)
                .line({corner + QPointF(17, 0), QSizeF(entryWidth - 22, entryHeight)}, names[style]);
        }
        room.setWidth((room.width() + gap) / std::ssize(charts) - gap);
        for (const LineChart& chart : charts) {
            paintChart(painter, room, chart, theme);
            room.translate(room.width() + gap, 0);
        }
    };
    return {name, size, std::move(paint)};
}

} // namespace poppush
