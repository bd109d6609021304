// Where the stacks and slots of a board lie in a rectangle. Painting and hit testing both ask here.
#pragma once

#include "app/render/boards/board_shape.h"

#include <poppush/instance.h>

#include <QRectF>

#include <optional>

namespace poppush {

class BoardLayout {
public:
    enum class Headroom { None, ForGripper };

    /// From `first` up to, but without, `end`.
    struct Range {
        int first = 0;
        int end = 0;
    };

    BoardLayout(const QRectF& bounds, int stacks, int depth, Headroom headroom = Headroom::None)
        : BoardLayout(bounds, BoardShape{stacks, depth}, headroom) {}
    /// With the proportions of the shape's form.
    BoardLayout(const QRectF& bounds, const BoardShape& shape, Headroom headroom = Headroom::None);

    [[nodiscard]] int stackCount() const { return stacks_; }
    [[nodiscard]] int rowCount() const { return depth_; }
    /// From one stack's centre to the next.
    [[nodiscard]] double pitch() const { return pitch_; }
    [[nodiscard]] double rowHeight() const { return row_; }
    [[nodiscard]] QSizeF objectSize() const;
    /// As high as the deepest stack.
    [[nodiscard]] QRectF stackRect(int stack) const { return stackRect(stack, depth_); }
    [[nodiscard]] QRectF stackRect(int stack, int depth) const;
    [[nodiscard]] QRectF objectRect(Position position) const;
    [[nodiscard]] QRectF objectRectAround(QPointF centre) const;
    /// Under the stack, or at the bottom of the view while the floor is below that.
    [[nodiscard]] QRectF numberRect(int stack) const;
    /// The height at which the centre of a carried object clears every stack.
    [[nodiscard]] double carryY() const;
    [[nodiscard]] double railY() const { return top_ + 9; }

    [[nodiscard]] std::optional<Position> slotAt(QPointF point) const;
    [[nodiscard]] Position nearestSlot(QPointF point) const;

    /// All of the board, with its numbers and its rail.
    [[nodiscard]] QRectF extent() const;
    /// A point in stacks from the left and rows from the floor, which zooming leaves the same.
    [[nodiscard]] QPointF toGrid(QPointF point) const;
    [[nodiscard]] QPointF fromGrid(QPointF place) const;

    /// The same board, moved by `shift`, of which only `view` can be seen.
    [[nodiscard]] BoardLayout seenThrough(const QRectF& view, QPointF shift) const;
    [[nodiscard]] const QRectF& view() const { return view_; }
    /// The band of the view in which the numbers cover the stacks; empty while the floor is in view.
    [[nodiscard]] QRectF pinnedNumbers() const;
    [[nodiscard]] Range visibleStacks() const;
    [[nodiscard]] Range visibleHeights() const;

private:
    int stacks_;
    int depth_;
    double pitch_ = 0;
    double row_ = 0;
    double padding_ = 0; ///< Between an object and the floor.
    double stackWidth_ = 0;
    double objectWidth_ = 0;
    double numberHeight_ = 0;
    double left_ = 0;
    double floor_ = 0;
    double top_ = 0;
    QRectF view_;
};

} // namespace poppush
