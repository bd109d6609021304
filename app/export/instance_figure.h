// The start beside the goal: the task itself, which needs no plan.
#pragma once

#include "app/export/export_request.h"

namespace poppush {

/// The word for each stands over its board, in the 26 pixels above it.
void paintStartAndGoal(QPainter& painter, const QRectF& start, const QRectF& goal, const ExportSource& source,
                       const Theme& theme);

Figure instanceFigure(const ExportSource& source);

} // namespace poppush
