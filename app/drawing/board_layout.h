// Where the stacks and slots of a board lie in a rectangle. Painting and hit testing both ask here.
#pragma once

#include <poppush/instance.h>

#include <QRectF>

#include <optional>

namespace poppush {

class BoardLayout {
public:
    enum class Headroom { None, ForGripper };

    BoardLayout(const QRectF& bounds, int stacks, int depth, Headroom headroom = Headroom::None);

    [[nodiscard]] int stackCount() const { return stacks_; }
    /// From one stack's centre to the next.
    [[nodiscard]] double pitch() const { return pitch_; }
    [[nodiscard]] QSizeF objectSize() const;
    [[nodiscard]] QRectF stackRect(int stack) const;
    [[nodiscard]] QRectF objectRect(Position position) const;
    [[nodiscard]] QRectF objectRectAround(QPointF centre) const;
    [[nodiscard]] QRectF numberRect(int stack) const;
    /// The height at which the centre of a carried object clears every stack.
    [[nodiscard]] double carryY() const;
    [[nodiscard]] double railY() const { return railY_; }

    [[nodiscard]] std::optional<Position> slotAt(QPointF point) const;
    [[nodiscard]] Position nearestSlot(QPointF point) const;

private:
    /// Between an object and the walls or the floor.
    [[nodiscard]] double padding() const;

    int stacks_;
    int depth_;
    double pitch_ = 0;
    double row_ = 0;
    double left_ = 0;
    double floor_ = 0;
    double railY_ = 0;
};

} // namespace poppush
