#include "app/export/still_board.h"

#include "app/export/figure_writers.h"
#include "app/render/boards/board_painter.h"
#include "app/render/type_setter.h"

#include <QPaintEngine>
#include <QPainterPath>

namespace poppush {
namespace {

constexpr double arrowRoom = 16;
/// With more, a page of vector boards would take many megabytes, and viewers seconds to draw.
constexpr int mostVectorObjects = 1000;

bool isPlainLook(const PlanLook& look) {
    return look.view == SceneView::Stacks && !look.overlay;
}

/// Out of the slot that the object left, over the walls, and down onto it.
void paintMoveArrow(QPainter& painter, const BoardLayout& layout, const Arrangement& after, Move move,
                    const Theme& theme) {
    const QPointF from = layout.objectRect({move.from, static_cast<int>(after[move.from].size())}).center();
    const QRectF landed = layout.objectRect({move.to, static_cast<int>(after[move.to].size()) - 1});
    const QPointF tip(landed.center().x(), landed.top());
    const double top = layout.stackRect(0).top() - arrowRoom + 2;
    const double turn = std::clamp((tip.x() - from.x()) / 2, -6.0, 6.0);
    QPainterPath path(from);
    path.lineTo(from.x(), top + 6);
    path.quadTo(from.x(), top, from.x() + turn, top);
    path.lineTo(tip.x() - turn, top);
    path.quadTo(tip.x(), top, tip.x(), top + 6);
    path.lineTo(tip - QPointF(0, 6));
    painter.strokePath(path, QPen(theme.accent, 1.8));
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.accent);
    painter.drawEllipse(from, 2.6, 2.6);
    painter.drawPolygon(QPolygonF({tip, tip + QPointF(-4.5, -8), tip + QPointF(4.5, -8)}));
}

void paintStillShapes(QPainter& painter, const QRectF& bounds, const Timeline& timeline, int moves,
                      const PlanLook& look, const Theme& theme) {
    if (!isPlainLook(look)) {
        paintPlanBoard(painter, bounds, timeline, moves, look, theme);
        return;
    }
    const Instance& instance = timeline.instance();
    const Scene scene = timeline.sceneAt(moves);
    const BoardLayout layout(bounds.adjusted(0, arrowRoom - 4, 0, 0), instance.stackCount(), instance.depth);
    BoardPainter board(painter, layout, timeline.styles(), theme);
    board.stacks();
    board.objects(scene.arrangement);
    if (moves > 0) {
        const Move move = timeline.step(moves - 1).move;
        board.outline(layout.objectRect({move.to, static_cast<int>(scene.arrangement[move.to].size()) - 1}),
                      theme.text);
        paintMoveArrow(painter, layout, scene.arrangement, move, theme);
    }
}

} // namespace

QSizeF stillBoardSize(const Instance& instance, const PlanLook& look) {
    const bool hasLongNames =
        std::ranges::any_of(instance.names, [](const std::string& name) { return name.size() > 4; });
    const double pitch = (hasLongNames ? 76 : 50) + (look.overlay ? 30 : 0);
    QSizeF size(instance.stackCount() * pitch, instance.depth * 30 + arrowRoom + 26);
    if (look.view == SceneView::Shelf) {
        size = {(instance.depth + 2) * pitch, instance.stackCount() * 36.0 + 40};
    } else if (!isPlainLook(look)) {
        size += QSizeF(0, 70);
    }
    return size.expandedTo({200, 100}).boundedTo({900, 560});
}

void paintStillBoard(QPainter& painter, const QRectF& bounds, const Timeline& timeline, int moves,
                     const PlanLook& look, const Theme& theme) {
    painter.save();
    if (timeline.instance().objectCount() <= mostVectorObjects ||
        painter.paintEngine()->type() == QPaintEngine::Raster) {
        paintStillShapes(painter, bounds, timeline, moves, look, theme);
    } else {
        const Figure board{
            {}, bounds.size(), [&](QPainter& onImage, const QRectF& room, const Theme& /*theme*/) {
                paintStillShapes(onImage, room, timeline, moves, look, theme);
            }};
        painter.setRenderHint(QPainter::LosslessImageRendering);
        painter.drawImage(bounds, renderFigure(board, (bounds.size() * 2).toSize(), theme));
    }
    painter.restore();
}

void paintStartAndGoal(QPainter& painter, const QRectF& start, const QRectF& goal, const ExportSource& source,
                       const Theme& theme) {
    const auto paintSide = [&](const QRectF& room, const QString& name, Arrangement Instance::*side) {
        TypeSetter(painter, theme.text, 16, QFont::DemiBold)
            .line({room.left(), room.top() - 26, room.width(), 26}, name);
        // Not the plan's timeline, whose phases would tint the stacks.
        Instance shown = source.timeline().instance();
        shown.start = source.timeline().instance().*side;
        paintStillBoard(painter, room, Timeline(std::move(shown)), 0, {source.look.view, {}}, theme);
    };
    paintSide(start, ExportSource::tr("Start"), &Instance::start);
    paintSide(goal, ExportSource::tr("Goal"), &Instance::goal);
}

Figure instanceFigure(const ExportSource& source) {
    static constexpr QMarginsF margins(24, 42, 24, 14);
    constexpr double gap = 56;
    const QSizeF board = stillBoardSize(source.timeline().instance(), {source.look.view, {}}) * 1.5;
    return {source.title, QSizeF(2 * board.width() + gap, board.height()).grownBy(margins),
            [source](QPainter& painter, const QRectF& bounds, const Theme& theme) {
                QRectF start = bounds.marginsRemoved(margins);
                start.setWidth((start.width() - gap) / 2);
                paintStartAndGoal(painter, start, start.translated(start.width() + gap, 0), source, theme);
            }};
}

} // namespace poppush
