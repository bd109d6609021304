#include "app/export/instance_figure.h"

#include "app/export/still_board.h"
#include "app/render/type_setter.h"

namespace poppush {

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
