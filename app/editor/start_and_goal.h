// A small picture of a whole instance.
#pragma once

#include "app/render/theme.h"

#include <poppush/instance.h>

#include <QRectF>

class QPainter;

namespace poppush {

/// Side by side, with an arrow between them.
void paintStartAndGoal(QPainter& painter, const QRectF& bounds, const Instance& instance, const Theme& theme,
                       double arrowWidth);

} // namespace poppush
