#include "app/render/comparison/comparison_slide.h"

#include "app/render/boards/scene_picture.h"
#include "app/render/comparison/plan_badge.h"
#include "app/render/comparison/plan_words.h"
#include "app/render/quantities.h"
#include "app/render/type_setter.h"

#include <QPainter>

#include <ranges>

namespace poppush {
namespace {

constexpr double laneGap = 24;
constexpr double laneWordsHeight = 106;
constexpr double noteRowHeight = 26;
constexpr double reviewCaptionHeight = 44;

struct LaneGrid {
    int columns = 1;
    QSizeF cell;      ///< With the gap that follows it.
    double scale = 1; ///< Below 1 where a cell is too small for its words.
};

/// The grid in which the objects come out largest.
LaneGrid laneGridFor(const ComparedPlans& plans, QSizeF room, SceneView view) {
    const auto count = static_cast<int>(plans.planned.size()) + 1; // With the goal.
    const QSize board = viewGrid(view, plans.goal->shape().stacks, plans.goal->shape().depth);
    LaneGrid best;
    double largest = -1;
    for (int rows = 1; rows <= count; ++rows) {
        const int columns = (count + rows - 1) / rows;
        const QSizeF cell((room.width() + laneGap) / columns, (room.height() + laneGap) / rows);
        const double scale = std::min({1.0, cell.width() / 240, cell.height() / 300});
        const double size =
            std::min((cell.width() - laneGap * scale) / board.width(),
                     2 * (cell.height() - (laneGap + laneWordsHeight + 50) * scale) / (board.height() + 1.5));
        if (size > largest) {
            largest = size;
            best = {columns, cell, scale};
        }
    }
    return best;
}

void paintLaneBoard(QPainter& painter, const QRectF& cell, const Timeline& timeline, double position,
                    const PlanLook& look, const Theme& theme) {
    painter.save();
    paintPlanBoard(painter, cell.adjusted(0, 74, 0, 74 - laneWordsHeight - 4), timeline, position, look,
                   theme);
    painter.restore();
}

void paintGoalCell(QPainter& painter, const QRectF& cell, const Timeline& goal, const PlanLook& look,
                   const Theme& theme) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.border, 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(cell.adjusted(-8, -6, 8, 0), 10, 10);
    TypeSetter(painter, theme.mutedText, 18, QFont::DemiBold)
        .line({cell.left() + 6, cell.top(), cell.width(), 24}, PlanWords::tr("Goal"));
    paintLaneBoard(painter, cell, goal, 0, look, theme);
}

/// Takes the lines that it needs from the bottom of `room`.
void paintLanesWithoutPlans(QPainter& painter, QRectF& room, const ComparedPlans& plans, const Theme& theme) {
    for (const Lane& lane : std::views::reverse(plans.lanes)) {
        if (!lane.timeline) {
            room.setBottom(room.bottom() - noteRowHeight);
            QString words = PlanWords::tr("%1: %2").arg(lane.label, lane.note);
            if (lane.cost.expanded) {
                words += PlanWords::tr(" · %1 states expanded").arg(Quantities::brief(*lane.cost.expanded));
            }
            paintPlanBadge(painter, {room.left(), room.bottom() + 7, planBadgeSize, planBadgeSize}, lane.mark,
                           theme);
            TypeSetter(painter, theme.mutedText, 15)
                .line({room.left() + 26, room.bottom() + 6, room.width() - 26, 20}, words);
        }
    }
}

void paintLane(QPainter& painter, const QRectF& cell, const ComparedPlans& plans, int index, double time,
               const PlanLook& look, const Theme& theme) {
    const Lane& lane = plans.lanes[index];
    paintPlanBadge(painter, {cell.topLeft(), QSizeF(24, 24)}, lane.mark, theme);
    TypeSetter(painter, theme.text, 18, QFont::DemiBold)
        .line({cell.left() + 32, cell.top(), cell.width() - 32, 24}, lane.label);
    const QRectF second(cell.left(), cell.top() + 28, cell.width(), 24);
    const bool isBest = lane.reachesGoal && plans.length(index) == plans.length(plans.best);
    const QColor& lengthColour = isBest ? theme.good : lane.reachesGoal ? theme.text : theme.bad;
    TypeSetter(painter, lengthColour, 18, QFont::DemiBold)
        .line(second, PlanWords::length(plans, index, false));
    if (lane.cost.expanded) {
        TypeSetter(painter, theme.mutedText, 15)
            .line(second.translated(0, 22),
                  PlanWords::tr("%1 states expanded").arg(Quantities::brief(*lane.cost.expanded)));
    }

    const double position = plans.clock.positionAt(index, time);
    paintLaneBoard(painter, cell, *lane.timeline, position, look, theme);
    QRectF bar(cell.left(), cell.bottom() - 31, cell.width(), 5);
    painter.fillRect(bar, theme.border);
    bar.setWidth(bar.width() * barShareOf(*lane.timeline, lane.reachesGoal));
    const double made = plans.length(index) == 0 ? 1 : position / plans.length(index);
    painter.fillRect(QRectF(bar.topLeft(), QSizeF(bar.width() * made, bar.height())),
                     plans.colour(index, theme));
    if (!lane.reachesGoal) {
        paintFailureCross(painter, {bar.right(), bar.center().y()}, theme);
    }
    const bool hasEnded = position >= plans.length(index);
    const QColor& endColour = lane.reachesGoal ? theme.good : theme.bad;
    const QString words = PlanWords::position(lane, position);
    const double fit = cell.width() / TypeSetter(painter, theme.text, 16).widthOf(words);
    TypeSetter(painter, hasEnded ? endColour : theme.mutedText,
               std::clamp(static_cast<int>(15.5 * fit), 12, 16), hasEnded ? QFont::DemiBold : QFont::Normal)
        .line({cell.left(), cell.bottom() - 22, cell.width(), 22}, words);
}

} // namespace

Figure comparisonSlide(std::shared_ptr<const ComparedPlans> plans, double time, const PlanLook& look,
                       const QString& caption) {
    auto paint = [plans = std::move(plans), time, caption,
                  view = look.view](QPainter& painter, const QRectF& bounds, const Theme& theme) {
        if (plans->planned.empty()) {
            return;
        }
        QRectF room = bounds.adjusted(24, 22, -24, -18);
        // Also without a caption, so that the boards keep still as it comes and goes.
        room.setBottom(room.bottom() - reviewCaptionHeight);
        TypeSetter(painter, theme.text, 18)
            .paragraph({room.left(), room.bottom() + 10, room.width(), reviewCaptionHeight + 8}, caption);
        paintLanesWithoutPlans(painter, room, *plans, theme);
        const LaneGrid grid = laneGridFor(*plans, room.size(), view);
        const QSizeF cell = grid.cell / grid.scale - QSizeF(laneGap, laneGap);
        // A low board stays near its words.
        const double height = std::min(cell.height(), laneWordsHeight + 50 + cell.width() * 0.9);
        const QRectF place(0, (cell.height() - height) / 2, cell.width(), height);
        for (int index = 0; index <= std::ssize(plans->planned); ++index) {
            const auto [row, column] = std::div(index, grid.columns);
            painter.save();
            painter.translate(room.topLeft() + QPointF(column * grid.cell.width(), row * grid.cell.height()));
            painter.scale(grid.scale, grid.scale);
            if (index < std::ssize(plans->planned)) {
                paintLane(painter, place, *plans, plans->planned[index], time, {view, {}}, theme);
            } else {
                paintGoalCell(painter, place, *plans->goal, {view, {}}, theme);
            }
            painter.restore();
        }
    };
    return {PlanWords::tr("The plans side by side"), {960, 540}, std::move(paint)};
}

} // namespace poppush
