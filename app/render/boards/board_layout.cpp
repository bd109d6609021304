#include "app/render/boards/board_layout.h"

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr double leastNumberHeight = 22;
constexpr double mostNumberHeight = 36;
constexpr double gripperRows = 1.5;
constexpr double railHeight = 28;

/// With some to spare at each end, for outlines and marks that reach past their slot.
BoardLayout::Range covering(double from, double to, int count) {
    const auto within = [count](double place) {
        return static_cast<int>(std::clamp<double>(place, 0, count));
    };
    return {within(from - 0.5), within(to + 1.5)};
}

/// The pitch and the row's height.
QSizeF slotSize(const BoardShape& shape, QSizeF largest) {
    const auto within = [largest](double rowsInPitch, double leastRow, double mostRow, double widest,
                                  double leastPitch) {
        const double row =
            std::min({largest.height(), std::max(largest.width() * rowsInPitch, leastRow), mostRow});
        return QSizeF(std::min(largest.width(), std::max(row * widest, leastPitch)), row);
    };
    switch (shape.form) {
    case BoardForm::Discs: return within(0.26, 24, 64, 3 + 0.5 * std::min(shape.depth, 14), 110);
    case BoardForm::Balls: return within(0.78, 0, 90, 1.7, 0);
    case BoardForm::Blocks: return within(0.75, 18, 90, 1.6, 56);
    case BoardForm::Boxes: break;
    }
    // Objects stay box-shaped, except where a deep board would then be too narrow for names.
    return within(0.7, 28, 120, 2.9, 110);
}

} // namespace

BoardLayout::BoardLayout(const QRectF& bounds, const BoardShape& shape, Headroom headroom)
    : stacks_(shape.stacks), depth_(shape.depth) {
    const bool hasGripper = headroom == Headroom::ForGripper;
    const double rows = depth_ + (hasGripper ? gripperRows : 0);
    const double widestPitch = std::max(1.0, bounds.width()) / stacks_;
    numberHeight_ = std::clamp(std::min(bounds.height() / rows * 0.4, widestPitch * 0.22), leastNumberHeight,
                               mostNumberHeight);
    const double fixedHeight = numberHeight_ + (hasGripper ? railHeight : 6);
    const double tallestRow = std::max(1.0, bounds.height() - fixedHeight) / rows;

    const QSizeF slot = slotSize(shape, {widestPitch, tallestRow});
    row_ = slot.height();
    pitch_ = slot.width();
    padding_ = std::min({pitch_ * 0.055, row_ * 0.12, 6.0});
    // Narrow stacks give up their margins to the names.
    const double narrowness =
        std::clamp((44 - pitch_) / 22, 0.0, 1.0) * std::clamp((pitch_ - 8) / 8, 0.0, 1.0);
    stackWidth_ = pitch_ * (0.86 + 0.07 * narrowness);
    objectWidth_ = pitch_ * (0.75 + 0.13 * narrowness);
    if (shape.form == BoardForm::Discs) {
        stackWidth_ = pitch_ * 0.96;
        objectWidth_ = pitch_ * 0.9;
    }
    if (pitch_ < 4) { // Gaps of less than a pixel would show only as a moiré.
        stackWidth_ = objectWidth_ = pitch_ * 0.999;
        padding_ = 0.001;
    }

    const double height = rows * row_ + fixedHeight;
    top_ = bounds.center().y() - height / 2;
    left_ = bounds.center().x() - pitch_ * stacks_ / 2;
    floor_ = top_ + height - numberHeight_;
    view_ = bounds.united(extent());
}

QSizeF BoardLayout::objectSize() const {
    return {objectWidth_, row_ - padding_ * 0.8};
}

QRectF BoardLayout::stackRect(int stack, int depth) const {
    const double height = std::min(depth, depth_) * row_ + padding_;
    return {left_ + (stack + 0.5) * pitch_ - stackWidth_ / 2, floor_ - height, stackWidth_, height};
}

QRectF BoardLayout::objectRect(Position position) const {
    return objectRectAround(
        {left_ + (position.stack + 0.5) * pitch_, floor_ - padding_ * 0.6 - (position.height + 0.5) * row_});
}

QRectF BoardLayout::objectRectAround(QPointF centre) const {
    QRectF rect({}, objectSize());
    rect.moveCenter(centre);
    return rect;
}

QRectF BoardLayout::numberRect(int stack) const {
    const double top = std::min(floor_, view_.bottom() - numberHeight_);
    return {left_ + (stack + 0.5) * pitch_ - 20, top + 2, 40, numberHeight_ - 2};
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
            index((floor_ - padding_ * 0.6 - point.y()) / row_, depth_)};
}

QRectF BoardLayout::extent() const {
    return {left_, top_, pitch_ * stacks_, floor_ + numberHeight_ - top_};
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
    const double top = view_.bottom() - numberHeight_;
    return floor_ > top + 1 ? QRectF(view_.left(), top, view_.width(), numberHeight_) : QRectF();
}

BoardLayout::Range BoardLayout::visibleStacks() const {
    return covering(toGrid(view_.topLeft()).x(), toGrid(view_.topRight()).x(), stacks_);
}

BoardLayout::Range BoardLayout::visibleHeights() const {
    return covering(toGrid(view_.bottomLeft()).y(), toGrid(view_.topLeft()).y(), depth_);
}

} // namespace poppush
