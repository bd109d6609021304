#include "app/editor/start_and_goal.h"

#include "app/render/boards/board_painter.h"
#include "app/render/boards/goal_card.h"
#include "app/session/edits.h"

namespace poppush {
namespace {

void paintArrow(QPainter& painter, QPointF centre, const QColor& colour) {
    painter.setPen(QPen(colour, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawLine(centre - QPointF(5, 0), centre + QPointF(5, 0));
    painter.drawPolyline(
        QPolygonF({centre + QPointF(1, -4), centre + QPointF(5, 0), centre + QPointF(1, 4)}));
}

} // namespace

void paintStartAndGoal(QPainter& painter, const QRectF& bounds, const Instance& instance, const Theme& theme,
                       double arrowWidth) {
    const ObjectStyles styles = objectStyles(instance, theme);
    QRectF half(bounds.topLeft(), QSizeF((bounds.width() - arrowWidth) / 2, bounds.height()));
    const BoardLayout startLayout(half, boardShapeOf(instance));
    BoardPainter start(painter, startLayout, styles, theme);
    start.stacks();
    start.objects(instance.start);
    half.moveRight(bounds.right());
    if (isDrawn(instance, Side::Goal)) {
        const BoardLayout goalLayout(half, boardShapeOf(instance));
        BoardPainter(painter, goalLayout, styles, theme).goal(instance.goal);
    } else {
        paintGoalCard(painter, half, instance, styles, theme);
    }
    paintArrow(painter, bounds.center() - QPointF(0, 8), theme.mutedText);
}

} // namespace poppush
