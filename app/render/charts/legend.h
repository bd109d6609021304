// Names a chart's series, in as many equal columns as fit, on any QPainter.
#pragma once

#include "app/render/charts/series_look.h"

#include <QRectF>
#include <QStringList>

#include <functional>
#include <vector>

namespace poppush {

struct Legend {
    struct Item {
        QString text;
        SeriesLook look = {};
        ThemeColour ink = &Theme::text;
        bool isBold = false;
        /// In place of the look's marker or line.
        std::function<void(QPainter&, const QRectF&, const Theme&)> paintOwnKey = {};

        void paintKey(QPainter& painter, const QRectF& square, const Theme& theme) const;
    };

    std::vector<Item> entries;
    int fontSize = 12;
    double rowHeight = 20;
    double spareWidth = 12; ///< After the widest text.
    QStringList sizedFor =
        {}; ///< Further texts that a column must hold, so that it stays still as they change.

    [[nodiscard]] int rowsIn(double width) const;
    [[nodiscard]] double heightIn(double width) const { return rowsIn(width) * rowHeight; }
    [[nodiscard]] double columnWidth() const;
    /// Paints from the top of `bounds`, and returns where each text ends.
    std::vector<QPointF> paint(QPainter& painter, const QRectF& bounds, const Theme& theme) const;
    /// Paints along the bottom, and returns the room that is left.
    QRectF paintBelow(QPainter& painter, const QRectF& bounds, const Theme& theme) const;
};

} // namespace poppush
