// A moment of a plan as a picture, for the presentation and for export. Any thread may paint it.
#pragma once

#include "app/render/boards/scene.h"
#include "app/render/figure.h"
#include "app/render/plans/timeline.h"

#include <memory>

namespace poppush {

struct PlanLook {
    SceneView view = SceneView::Stacks;
    std::shared_ptr<const SceneOverlay> overlay = {}; ///< May be null.
};

/// The phases side by side, each as wide as it has moves.
void paintPhaseBand(QPainter& painter, const QRectF& bounds, const Timeline& timeline, double position,
                    const Theme& theme);
/// Whether two boards show larger objects side by side than one over the other. Each has so much text.
bool fitSideBySide(QSizeF room, QSize grid, double textHeight);
/// The board alone, at any size.
void paintPlanBoard(QPainter& painter, const QRectF& bounds, const Timeline& timeline, double position,
                    const PlanLook& look, const Theme& theme);

/// The goal alone, at any size: its board, or what is asked. Those who have left by `position` are ticked
/// off.
void paintGoal(QPainter& painter, const QRectF& bounds, const Timeline& timeline, SceneView view,
               const Theme& theme, double position = 0);

/// With the goal, the caption, the reason, the phase, the overlay's summary and the progress.
Figure planSlide(std::shared_ptr<const Timeline> timeline, double position, const PlanLook& look);
/// The start, under other words than a move's.
Figure messageSlide(std::shared_ptr<const Timeline> timeline, const QString& caption, const QString& detail,
                    const PlanLook& look);

/// How much of a progress bar the whole plan fills. One that fails leaves room for a move of each object that
/// is not settled, and always enough to be seen.
double barShareOf(const Timeline& timeline, bool reachesGoal);

/// Marks where a plan fails.
void paintFailureCross(QPainter& painter, QPointF centre, const Theme& theme);

} // namespace poppush
