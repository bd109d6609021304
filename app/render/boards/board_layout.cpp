#include "app/render/boards/board_layout.h"

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr double numberHeight = 22;
constexpr double stackShareOfPitch = 0.86;
constexpr double gripperRows = 1.5;
constexpr double railHeight = 28;

/// With some to spare at each end, for outlines and marks that reach past their slot.
BoardLayout::Range covering(double from, double to, int count) {
    const auto within = [count](double place) {
        return static_cast<int>(std::clamp<double>(place, 0, count));
    };
    return {within(from - 0.5), within(to + 1.5)};
}

} // namespace

BoardLayout::BoardLayout(const QRectF& bounds, int stacks, int depth, Headroom headroom)
    : stacks_(stacks), depth_(depth) {
    const bool hasGripper = headroom == Headroom::ForGripper;
    const double rows = depth + (hasGripper ? gripperRows : 0);
    const double fixedHeight = numberHeight + (hasGripper ? railHeight : 6);
    const double widestPitch = std::max(1.0, bounds.width()) / stacks;
    const double tallestRow = std::max(1.0, bounds.height() - fixedHeight) / rows;

    // Objects stay box-shaped, except where a deep board would then be too narrow for names.
    row_ = std::min({tallestRow, std::max(widestPitch * 0.7, 18.0), 120.0});
    pitch_ = std::min(widestPitch, std::max(row_ * 2.9, 110.0));

    const double height = rows * row_ + fixedHeight;
    top_ = bounds.center().y() - height / 2;
    left_ = bounds.center().x() - pitch_ * stacks / 2;
    floor_ = top_ + height - numberHeight;
    view_ = bounds.united(extent());
}

double BoardLayout::padding() const {
    return std::min({pitch_ * 0.055, row_ * 0.12, 6.0});
}

QSizeF BoardLayout::objectSize() const {
    return {pitch_ * (stackShareOfPitch - 0.11), row_ - padding() * 0.8};
}

QRectF BoardLayout::stackRect(int stack) const {
    const double width = pitch_ * stackShareOfPitch;
    const double height = depth_ * row_ + padding();
    return {left_ + (stack + 0.5) * pitch_ - width / 2, floor_ - height, width, height};
}

QRectF BoardLayout::objectRect(Position position) const {
    return objectRectAround(
        {left_ + (position.stack + 0.5) * pitch_, floor_ - padding() * 0.6 - (position.height + 0.5) * row_});
}

QRectF BoardLayout::objectRectAround(QPointF centre) const {
    QRectF rect({}, objectSize());
    rect.moveCenter(centre);
    return rect;
}

QRectF BoardLayout::numberRect(int stack) const {
    const double top = std::min(floor_, view_.bottom() - numberHeight);
    return {left_ + (stack + 0.5) * pitch_ - 20, top + 2, 40, numberHeight - 2};
}

double BoardLayout::carryY() const {
    return stackRect(0).top() - row_ * 0.75 - 3;
}

std::optional<Position> BoardLayout::slotAt(QPointF point) const {
    const QRectF board(left_, stackRect(0).top(), pitch_ * stacks_, stackRect(0).height());
    const bool isOnBoard = board.contains(point) && !pinnedNumbers().contains(point);
    return isOnBoard ? std::optional(nearestSlot(point)) : std::nullopt;
}

Position BoardLayout::nearestSlot(QPointF point) const {
    const auto index = [](double place, int count) {
        return static_cast<int>(std::clamp(std::floor(place), 0.0, count - 1.0));
    };
    return {index((point.x() - left_) / pitch_, stacks_),
            index((floor_ - padding() * 0.6 - point.y()) / row_, depth_)};
}

QRectF BoardLayout::extent() const {
    return {left_, top_, pitch_ * stacks_, floor_ + numberHeight - top_};
}

QPointF BoardLayout::toGrid(QPointF point) const {
    return {(point.x() - left_) / pitch_, (floor_ - point.y()) / row_};
}

QPointF BoardLayout::fromGrid(QPointF place) const {
    return {left_ + place.x() * pitch_, floor_ - place.y() * row_};
}

BoardLayout BoardLayout::seenThrough(const QRectF& view, QPointF shift) const {
    BoardLayout moved = *this;
    moved.left_ += shift.x();
    moved.top_ += shift.y();
    moved.floor_ += shift.y();
    moved.view_ = view;
    return moved;
}

QRectF BoardLayout::pinnedNumbers() const {
    const double top = view_.bottom() - numberHeight;
    return floor_ > top + 1 ? QRectF(view_.left(), top, view_.width(), numberHeight) : QRectF();
}

BoardLayout::Range BoardLayout::visibleStacks() const {
    return covering(toGrid(view_.topLeft()).x(), toGrid(view_.topRight()).x(), stacks_);
}

BoardLayout::Range BoardLayout::visibleHeights() const {
    return covering(toGrid(view_.bottomLeft()).y(), toGrid(view_.topLeft()).y(), depth_);
}

} // namespace poppush
