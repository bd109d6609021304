// A board for paper: no gripper, and an arrow for the move that led to it.
#pragma once

#include "app/render/plans/plan_slide.h"
#include "app/render/plans/timeline.h"

namespace poppush {

/// Large enough for names, up to a limit.
QSizeF stillBoardSize(const Instance& instance, const PlanLook& look);

/// After so many moves.
void paintStillBoard(QPainter& painter, const QRectF& bounds, const Timeline& timeline, int moves,
                     const PlanLook& look, const Theme& theme);

} // namespace poppush
