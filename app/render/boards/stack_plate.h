// A stack's number stands on a grey plate with sloping sides, a shape that nothing else on a board has.
#pragma once

#include "app/render/theme.h"

#include <QRectF>

class QPainter;

namespace poppush {

/// The bare shape.
void paintPlate(QPainter& painter, const QRectF& rect, const Theme& theme);

/// In the middle of `room` and as high. It says "Stack 3" where that takes at most `widestWords`, else "3".
void paintStackPlate(QPainter& painter, const QRectF& room, int stack, double widestWords,
                     const Theme& theme);

} // namespace poppush
