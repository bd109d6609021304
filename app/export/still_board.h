// Boards for paper: no gripper, and an arrow for the move that led there.
#pragma once

#include "app/export/export_request.h"
#include "app/render/plans/plan_slide.h"
#include "app/render/plans/timeline.h"

namespace poppush {

/// Large enough for names, up to a limit.
QSizeF stillBoardSize(const Timeline& timeline, const PlanLook& look);

/// After so many moves. Those who leave with the last one are faded.
void paintStillBoard(QPainter& painter, const QRectF& bounds, const Timeline& timeline, int moves,
                     const PlanLook& look, const Theme& theme);

/// The start beside the goal: the task itself, which needs no plan.
/// The word for each stands over its board, in the 26 pixels above it.
void paintStartAndGoal(QPainter& painter, const QRectF& start, const QRectF& goal, const ExportSource& source,
                       const Theme& theme);

Figure instanceFigure(const ExportSource& source);

} // namespace poppush
