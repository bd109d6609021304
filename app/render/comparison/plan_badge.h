// The marks that the views of a comparison share.
#pragma once

#include "app/render/theme.h"

#include <QPixmap>
#include <QPointF>

class QPainter;

namespace poppush {

inline constexpr int planBadgeSize = 18;

/// The shape of markGlyph(), in its colour.
void paintPlanBadge(QPainter& painter, const QRectF& rect, int mark, const Theme& theme);
QPixmap planBadge(int mark, double pixelRatio, const Theme& theme);

/// A ring where plans part, and a dot where they meet again.
enum class Junction { Parting, Meeting };
void paintJunction(QPainter& painter, QPointF centre, Junction junction, const QColor& colour,
                   const Theme& theme);

} // namespace poppush
