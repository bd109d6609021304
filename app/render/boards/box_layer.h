// Boxes too small for names or corners. A painter spends far longer on each call than on its few pixels, so
// thousands of them are written straight into one image, which is then painted once.
#pragma once

#include "app/render/boards/board_layout.h"
#include "app/render/boards/object_style.h"

#include <QImage>
#include <QTransform>

class QPainter;

namespace poppush {

class BoxLayer {
public:
    /// For the objects of `layout`, which have this size.
    BoxLayer(QPainter& painter, const BoardLayout& layout, QSizeF size);

    /// False, with nothing done, for an object that must be painted the usual way.
    bool take(const QRectF& rect, const ObjectStyle& style);
    /// Over the objects so far, however they were painted.
    void fill(const QRectF& rect, const QColor& colour);
    /// Comes last.
    void paint() const;

private:
    QPainter& painter_;
    QImage image_; ///< Null where it would not pay, or the device has no pixels.
    QTransform toImage_;
};

} // namespace poppush
