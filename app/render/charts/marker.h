// The mark of a chart's series. Styles count from 0, and the first 56 differ in shape, colour or both.
#pragma once

#include "app/render/theme.h"

#include <QPointF>

class QPainter;

namespace poppush {

struct Marker {
    int style = 0;
    double radius = 4;
    bool isHollow = false;
};

QColor markerColour(int style, const Theme& theme);

void paintMarker(QPainter& painter, QPointF centre, const Marker& marker, const Theme& theme);

} // namespace poppush
