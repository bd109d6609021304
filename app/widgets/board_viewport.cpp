#include "app/widgets/board_viewport.h"

#include "app/widgets/viewport_controls.h"

#include <QWidget>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr double zoomStep = 1.5;
/// Zooming ends when a slot is this large.
constexpr QSizeF largestSlot(280, 110);

/// Along one axis: the shift nearest to `wanted` that leaves no gap beside the board, or else centres it.
double limitedShift(double wanted, double viewStart, double viewEnd, double boardStart, double boardEnd) {
    const double least = viewEnd - boardEnd;
    const double most = viewStart - boardStart;
    return least < most ? std::clamp(wanted, least, most) : (least + most) / 2;
}

} // namespace

QPointF panToShow(const QRectF& view, const QRectF& rect) {
    return {limitedShift(0, rect.left(), rect.right(), view.left(), view.right()),
            limitedShift(0, rect.top(), rect.bottom(), view.top(), view.bottom())};
}

BoardViewport::BoardViewport(QWidget* widget, BoardLayout::Headroom headroom, QMargins margins)
    : QObject(widget), widget_(widget), headroom_(headroom), margins_(margins),
      controls_(new ViewportControls(*this, widget)) {
    connect(controls_, &ViewportControls::scrolled, this, &BoardViewport::panByHand);
    widget->installEventFilter(this);
}

void BoardViewport::setBoardSize(int stacks, int depth) {
    if (std::abs(stacks - stacks_) + std::abs(depth - depth_) > 1) {
        zoom_ = 1;
    }
    stacks_ = std::max(1, stacks);
    depth_ = std::max(1, depth);
    refresh();
}

QRectF BoardViewport::fittedBounds() const {
    const QRect bounds = widget_->rect().marginsRemoved(margins_);
    return {bounds.topLeft(), bounds.size().expandedTo({1, 1})};
}

double BoardViewport::largestZoom() const {
    const QRectF bounds = fittedBounds();
    return std::max({1.0, stacks_ * largestSlot.width() / bounds.width(),
                     (depth_ + 1) * largestSlot.height() / bounds.height()});
}

double BoardViewport::zoom() const {
    return std::min(zoom_, largestZoom());
}

BoardLayout BoardViewport::layout() const {
    const QRectF bounds = fittedBounds();
    if (isFitted()) {
        return {bounds, stacks_, depth_, headroom_};
    }
    const BoardLayout whole(QRectF(QPointF(), bounds.size() * zoom()), stacks_, depth_, headroom_);
    const QRectF view = widget_->rect().marginsRemoved(ViewportControls::scrollBarMargins);
    const QRectF board = whole.extent();
    const QPointF wanted = view.center() - whole.fromGrid(centre_);
    return whole.seenThrough(
        view, {limitedShift(wanted.x(), view.left(), view.right(), board.left(), board.right()),
               limitedShift(wanted.y(), view.top(), view.bottom(), board.top(), board.bottom())});
}

QRectF BoardViewport::clearArea() const {
    const BoardLayout shown = layout();
    return shown.view().adjusted(0, 0, 0, -shown.numberRect(0).height() - 2);
}

void BoardViewport::zoomIn() {
    zoomBy(zoomStep, layout().view().center());
}

void BoardViewport::zoomOut() {
    zoomBy(1 / zoomStep, layout().view().center());
}

void BoardViewport::fit() {
    zoom_ = 1;
    refresh();
}

void BoardViewport::zoomBy(double factor, QPointF anchor) {
    const QPointF place = layout().toGrid(anchor);
    zoom_ = std::min(zoom() * factor, largestZoom());
    if (zoom_ < 1.01) { // Steps in and out must end at the fit, whatever their rounding.
        fit();
        return;
    }
    panBy(layout().fromGrid(place) - anchor);
}

void BoardViewport::panBy(QPointF distance) {
    const BoardLayout shown = layout();
    centre_ = shown.toGrid(shown.view().center() + distance);
    refresh();
}

void BoardViewport::panByHand(QPointF distance) {
    panBy(distance);
    emit pannedByHand();
}

void BoardViewport::ensureVisible(const QRectF& rect) {
    const QPointF distance = panToShow(clearArea(), rect.adjusted(-4, -4, 4, 4));
    if (!isFitted() && !distance.isNull()) {
        panBy(distance);
    }
}

void BoardViewport::refresh() {
    controls_->refresh();
    widget_->update();
    emit changed();
}

} // namespace poppush
