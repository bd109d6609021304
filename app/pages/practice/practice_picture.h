// The Practice page's pictures, on any QPainter: the widgets and the slide share them.
#pragma once

#include "app/render/plans/timeline.h"

#include <memory>

namespace poppush {

/// Points are on the board's grid, so they fit any layout.
struct PracticePicture {
    std::shared_ptr<const Timeline> timeline;
    double position = 0;
    bool isPlayback = false; ///< The gripper follows the timeline, and what comes below is unused.
    int gripperStack = 0;
    std::optional<int> source; ///< Of the object in the gripper.
    std::optional<QPointF> draggedTo;
    std::optional<ObjectId> aim; ///< The first stage of a hint.
    std::optional<Move> hint;
    QPointF droppedAt;
    double landing = 1; ///< How far the object moved last has come from there to its slot.
    double leaving = 1; ///< After that, how far those have come who leave with the move.
};

/// Where the gripper holds an object above the stack.
QPointF holdingPoint(const BoardLayout& layout, int stack);

/// The layout needs headroom for the gripper.
void paintPractice(QPainter& painter, const BoardLayout& layout, const PracticePicture& picture,
                   const Theme& theme);

/// The goal's board, or where none is drawn, what is asked, with those ticked off who have left by
/// `position`.
void paintPracticeGoal(QPainter& painter, const BoardLayout& layout, const Timeline& timeline,
                       double position, const Theme& theme);

} // namespace poppush
