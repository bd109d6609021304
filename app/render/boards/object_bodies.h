// The coloured boxes under the names. Smoothing hundreds of rounded rectangles would take most of a
// frame, so a crowded board in pixels fills plain ones and lays one picture of the corners over each.
#pragma once

#include "app/render/boards/board_layout.h"
#include "app/render/boards/object_style.h"

#include <QColor>
#include <QImage>

class QPainter;

namespace poppush {

double cornerRadius(const QRectF& rect);

/// Whether so many slots are in view that painting each exactly would be slow.
bool isCrowded(const BoardLayout& layout);

/// One box, exactly.
void paintBody(QPainter& painter, const QRectF& rect, const QColor& fill);

/// Nothing unless the style has one, or the object is free.
void paintRim(QPainter& painter, const QRectF& rect, double radius, const ObjectStyle& style);

/// The boxes of the objects that stand in one board's stacks.
class ObjectBodies {
public:
    ObjectBodies(QPainter& painter, const BoardLayout& layout, const QColor& background);
    ObjectBodies(QPainter& painter, QSizeF size, double radius, bool isCrowded, const QColor& background);

    void paint(const QRectF& rect, const ObjectStyle& style);

private:
    QPainter& painter_;
    double radius_;
    bool isRounded_;
    QImage corners_; ///< Null where each box is painted exactly.
};

} // namespace poppush
