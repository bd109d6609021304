// What tells one series from another, in a chart and in its legend.
#pragma once

#include "app/render/theme.h"

#include <QPen>
#include <QPointF>

class QPainter;

namespace poppush {

/// For lines and marks on a card. Styles count from 0 and share no colour. The lower ones differ most.
QColor seriesColour(int style, const Theme& theme);

struct SeriesLook {
    int style = 0;             ///< Chooses the colour and the marker's shape.
    ThemeColour ink = nullptr; ///< In place of the style's colour.
    double lineWidth = 2;
    bool isDashed = false;
    double markerRadius = 0; ///< 0 for no markers.

    [[nodiscard]] QColor colour(const Theme& theme) const {
        return ink != nullptr ? theme.*ink : seriesColour(style, theme);
    }
    [[nodiscard]] QPen pen(const Theme& theme) const;
    void paintMarker(QPainter& painter, QPointF centre, const Theme& theme, bool isHollow = false) const;
};

} // namespace poppush
