#include "app/export/still_board.h"

#include "app/export/figure_writers.h"
#include "app/render/boards/board_forms.h"
#include "app/render/boards/board_painter.h"
#include "app/render/boards/object_marks.h"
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
    const Scene scene = timeline.sceneAt(moves);
    if (!isPlainLook(look) || (scene.isGoal && !traitsOf(timeline.instance().match).hasGoal)) {
        paintPlanBoard(painter, bounds, timeline, moves, look, theme);
        return;
    }
    const BoardLayout layout(bounds.adjusted(0, arrowRoom - 4, 0, 0), timeline.shape());
    BoardPainter board(painter, layout, timeline.styles(), theme);
    if (scene.isGoal) {
        board.goal(scene.arrangement);
        return;
    }
    board.stacks();
    if (moves == 0) {
        board.objects(timeline.instance().start);
        return;
    }
    Arrangement landed = timeline.arrangementAfter(moves - 1);
    Rules::carry(landed, timeline.step(moves - 1).move);
    board.objects(scene.arrangement);
    for (const Departure& departure : timeline.departuresAfter(moves)) {
        const QRectF slot = layout.objectRect(departure.from);
        painter.setOpacity(0.4);
        board.object(departure.object, slot);
        painter.setOpacity(1);
        paintCornerTag(painter, bodyIn(slot, timeline.styles(), departure.object), ExportSource::tr("leaves"),
                       false, theme);
    }
    const Timeline::Step& step = timeline.step(moves - 1);
    const QRectF target =
        layout.objectRect({step.move.to, static_cast<int>(landed[step.move.to].size()) - 1});
    board.outline(bodyIn(target, timeline.styles(), step.object), theme.text);
    paintMoveArrow(painter, layout, landed, step.move, theme);
}

} // namespace

QSizeF stillBoardSize(const Timeline& timeline, const PlanLook& look) {
    const BoardShape& shape = timeline.shape();
    const bool hasLongNames = std::ranges::any_of(timeline.instance().names,
                                                  [](const std::string& name) { return name.size() > 4; });
    const double width = shape.form == BoardForm::Discs ? 60 + 6 * std::min(shape.depth, 12)
                         : hasLongNames                 ? 76
                                                        : 50;
    const double pitch = width + (look.overlay ? 30 : 0);
    const double row = shape.form == BoardForm::Balls ? 40 : 30;
    QSizeF size(shape.stacks * pitch, shape.depth * row + arrowRoom + 26);
    if (look.view == SceneView::Shelf) {
        size = {(shape.depth + 2) * pitch, shape.stacks * 36.0 + 40};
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
    const TypeSetter words(painter, theme.text, 16, QFont::DemiBold);
    words.line({start.left(), start.top() - 26, start.width(), 26}, ExportSource::tr("Start"));
    // Not the plan's timeline, whose shape might tell of the solution.
    const Instance& instance = source.timeline().instance();
    paintStillBoard(painter, start, Timeline(instance), 0, {source.look.view, {}}, theme);
    words.line({goal.left(), goal.top() - 26, goal.width(), 26}, ExportSource::tr("Goal"));
    paintStillBoard(painter, goal, Timeline::ofGoal(instance), 0, {source.look.view, {}}, theme);
}

Figure instanceFigure(const ExportSource& source) {
    static constexpr QMarginsF margins(24, 42, 24, 14);
    constexpr double gap = 56;
    const QSizeF board = stillBoardSize(source.timeline(), {source.look.view, {}}) * 1.5;
    return {source.title, QSizeF(2 * board.width() + gap, board.height()).grownBy(margins),
            [source](QPainter& painter, const QRectF& bounds, const Theme& theme) {
                QRectF start = bounds.marginsRemoved(margins);
                start.setWidth((start.width() - gap) / 2);
                paintStartAndGoal(painter, start, start.translated(start.width() + gap, 0), source, theme);
            }};
}

} // namespace poppush
