// Paints the parts of a board on any QPainter. Detail drops away as objects get small, and what is out
// of view is skipped, which keeps thousands of them quick to paint.
#pragma once

#include "app/render/boards/board_layout.h"
#include "app/render/boards/object_faces.h"

#include <QPainter>

#include <span>

namespace poppush {

/// One object with its name, in the painter's font.
void paintObject(QPainter& painter, const QRectF& rect, const ObjectStyle& style);

class BoardPainter {
public:
    /// All four must outlive this.
    BoardPainter(QPainter& painter, const BoardLayout& layout, const ObjectStyles& styles,
                 const Theme& theme);

    /// Where they are pinned to the view, it clips the painter to the part above them.
    void numbers();
    /// Comes first, and has the numbers.
    void stacks();
    /// Ticks the lowest settledCounts[stack] objects of each stack.
    void objects(const Arrangement& arrangement, std::span<const int> settledCounts = {});
    /// In place of stacks() and objects(). It marks the open stacks, and says if positions do not matter.
    void goal(const Arrangement& goal);
    /// The room in the goal's open stacks.
    void openStacks(const Arrangement& goal);
    /// `rect` is its slot, which a disc or a ball does not fill.
    void object(ObjectId id, const QRectF& rect);
    /// Who is marked as next to leave. Otherwise objects() goes by its arrangement.
    void setNextTurn(int turn) { nextTurn_ = turn; }
    void outline(const QRectF& rect, const QColor& colour);
    /// An empty slot that an object is about to fill.
    void gap(const QRectF& rect, const QColor& colour);
    void route(const QPainterPath& path);
    /// `centre` is that of the object which the gripper holds, or would hold.
    void gripper(QPointF centre, bool closed);

private:
    void holders();
    void walls();
    void roundObjects(const Arrangement& arrangement, std::span<const int> settledCounts);
    void boxes(const Arrangement& arrangement, std::span<const int> settledCounts);
    void turns(const Arrangement& arrangement);
    void frame(const QRectF& rect);

    QPainter& painter_;
    const BoardLayout& layout_;
    const ObjectStyles& styles_;
    const Theme& theme_;
    ObjectFaces faces_;
    bool isRound_;
    int nextTurn_ = 0;
    double heldWidth_; ///< Of the last object(), which a closed gripper holds.
};

} // namespace poppush
