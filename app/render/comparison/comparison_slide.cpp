#include "app/render/comparison/comparison_slide.h"

#include "app/render/comparison/plan_badge.h"
#include "app/render/comparison/plan_words.h"
#include "app/render/type_setter.h"

#include <QPainter>

namespace poppush {
namespace {

constexpr double laneGap = 24;
constexpr double laneWordsHeight = 88;

struct LaneGrid {
    int columns = 1;
    QSizeF cell;      ///< With the gap that follows it.
    double scale = 1; ///< Below 1 where a cell is too small for its words.
};

/// The grid in which the objects come out largest.
LaneGrid laneGridFor(const ComparedPlans& plans, QSizeF room) {
    const auto count = static_cast<int>(plans.lanes.size());
    const Instance& instance = plans.lanes[plans.planned.front()].timeline->instance();
    LaneGrid best;
    double largest = -1;
    for (int rows = 1; rows <= count; ++rows) {
        const int columns = (count + rows - 1) / rows;
        const QSizeF cell((room.width() + laneGap) / columns, (room.height() + laneGap) / rows);
        const double scale = std::min({1.0, cell.width() / 260, cell.height() / 340});
        const double size =
            std::min((cell.width() - laneGap * scale) / instance.stackCount(),
                     2 * (cell.height() - (laneGap + laneWordsHeight + 50) * scale) / (instance.depth + 1.5));
        if (size > largest) {
            largest = size;
            best = {columns, cell, scale};
        }
    }
    return best;
}

void paintLane(QPainter& painter, const QRectF& cell, const ComparedPlans& plans, int index, double time,
               const PlanLook& look, const Theme& theme) {
    const Lane& lane = plans.lanes[index];
    paintPlanBadge(painter, {cell.topLeft(), QSizeF(24, 24)}, index, theme);
    TypeSetter(painter, theme.text, 18, QFont::DemiBold)
        .line({cell.left() + 32, cell.top(), cell.width() - 32, 24}, lane.label);
    const QRectF second(cell.left(), cell.top() + 28, cell.width(), 24);
    if (!lane.timeline) {
        TypeSetter(painter, theme.mutedText, 17).paragraph({second.topLeft(), cell.bottomRight()}, lane.note);
        return;
    }
    const bool isBest = lane.reachesGoal && plans.length(index) == plans.length(plans.best);
    const QColor& lengthColour = isBest ? theme.good : lane.reachesGoal ? theme.text : theme.bad;
    TypeSetter(painter, lengthColour, 18, QFont::DemiBold)
        .line(second, PlanWords::length(plans, index, false));

    const double position = plans.clock.positionAt(index, time);
    painter.save();
    paintPlanBoard(painter, cell.adjusted(0, 56, 0, 56 - laneWordsHeight - 4), *lane.timeline, position, look,
                   theme);
    painter.restore();
    QRectF bar(cell.left(), cell.bottom() - 31, cell.width(), 5);
    painter.fillRect(bar, theme.border);
    bar.setWidth(bar.width() * barShareOf(*lane.timeline, lane.reachesGoal));
    const double made = plans.length(index) == 0 ? 1 : position / plans.length(index);
    painter.fillRect(QRectF(bar.topLeft(), QSizeF(bar.width() * made, bar.height())),
                     laneColour(index, theme));
    if (!lane.reachesGoal) {
        paintFailureCross(painter, {bar.right(), bar.center().y()}, theme);
    }
    const bool hasEnded = position >= plans.length(index);
    const QColor& endColour = lane.reachesGoal ? theme.good : theme.bad;
    TypeSetter(painter, hasEnded ? endColour : theme.mutedText, 16,
               hasEnded ? QFont::DemiBold : QFont::Normal)
        .line({cell.left(), cell.bottom() - 22, cell.width(), 22}, PlanWords::position(lane, position));
}

} // namespace

Figure comparisonSlide(std::shared_ptr<const ComparedPlans> plans, double time, const PlanLook& look) {
    auto paint = [plans = std::move(plans), time, view = look.view](QPainter& painter, const QRectF& bounds,
                                                                    const Theme& theme) {
        if (plans->planned.empty()) {
            return;
        }
        const QRectF room = bounds.adjusted(24, 22, -24, -18);
        const LaneGrid grid = laneGridFor(*plans, room.size());
        const QSizeF cell = grid.cell / grid.scale - QSizeF(laneGap, laneGap);
        // A low board stays near its words.
        const double height = std::min(cell.height(), laneWordsHeight + 50 + cell.width() * 0.9);
        for (int lane = 0; lane < std::ssize(plans->lanes); ++lane) {
            const auto [row, column] = std::div(lane, grid.columns);
            painter.save();
            painter.translate(room.topLeft() + QPointF(column * grid.cell.width(), row * grid.cell.height()));
            painter.scale(grid.scale, grid.scale);
            paintLane(painter, {0, (cell.height() - height) / 2, cell.width(), height}, *plans, lane, time,
                      {view, {}}, theme);
            painter.restore();
        }
    };
    return {PlanWords::tr("The plans side by side"), {960, 540}, std::move(paint)};
}

} // namespace poppush
