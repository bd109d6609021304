// A picture that holds all it needs by value, so that any thread may paint it later, on any device.
#pragma once

#include "app/render/theme.h"

#include <QRectF>
#include <QString>

#include <functional>

class QPainter;

namespace poppush {

struct Figure {
    QString name;
    QSizeF size; ///< What its type and lines are made for. To enlarge it, scale the painter.
    /// The caller has filled the background with the theme's card colour.
    std::function<void(QPainter&, const QRectF&, const Theme&)> paint;
};

} // namespace poppush
