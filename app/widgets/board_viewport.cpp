#include "app/widgets/board_viewport.h"

#include "app/widgets/viewport_controls.h"

#include <QKeyEvent>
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

constexpr double anglePerNotch = 120;
constexpr double pixelsPerNotch = 60;
constexpr double zoomPerNotch = 1.25;

QPointF directionOf(int key) {
    switch (key) {
    case Qt::Key_Left: return {-1, 0};
    case Qt::Key_Right: return {1, 0};
    case Qt::Key_Up: return {0, -1};
    case Qt::Key_Down: return {0, 1};
    default: return {};
    }
}

using Command = void (BoardViewport::*)();

Command zoomCommandOf(int key) {
    switch (key) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: return &BoardViewport::zoomIn;
    case Qt::Key_Minus: return &BoardViewport::zoomOut;
    case Qt::Key_0: return &BoardViewport::fit;
    default: return nullptr;
    }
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

void BoardViewport::showAs(const BoardShape& shape) {
    if (std::exchange(shape_, shape) != shape) {
        refresh();
    }
}

BoardShape BoardViewport::shownShape() const {
    return shape_.form == BoardForm::Blocks ? BoardShape{std::clamp(shape_.stacks, 1, stacks_),
                                                         std::clamp(shape_.depth, 1, depth_), shape_.form}
                                            : BoardShape{stacks_, depth_, shape_.form};
}

void BoardViewport::setHeadroom(BoardLayout::Headroom headroom) {
    if (std::exchange(headroom_, headroom) != headroom) {
        refresh();
    }
}

QRectF BoardViewport::fittedBounds() const {
    const QRect bounds = widget_->rect().marginsRemoved(margins_);
    return {bounds.topLeft(), bounds.size().expandedTo({1, 1})};
}

double BoardViewport::largestZoom() const {
    const QRectF bounds = fittedBounds();
    const BoardShape shown = shownShape();
    return std::max({1.0, shown.stacks * largestSlot.width() / bounds.width(),
                     (shown.depth + 1) * largestSlot.height() / bounds.height()});
}

double BoardViewport::zoom() const {
    return std::min(zoom_, largestZoom());
}

BoardLayout BoardViewport::layout() const {
    const QRectF bounds = fittedBounds();
    if (isFitted()) {
        return {bounds, shownShape(), headroom_};
    }
    const BoardLayout whole(QRectF(QPointF(), bounds.size() * zoom()), shownShape(), headroom_);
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

void BoardViewport::lookAs(const BoardViewport& other) {
    if (zoom_ != other.zoom_ || centre_ != other.centre_) {
        zoom_ = other.zoom_;
        centre_ = other.centre_;
        refresh();
    }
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

bool BoardViewport::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::Resize: refresh(); return false;
    case QEvent::Enter:
    case QEvent::Leave: controls_->setHovered(event->type() == QEvent::Enter); return false;
    case QEvent::Wheel: return takeWheel(*static_cast<QWheelEvent*>(event));
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease: return takeMouse(*static_cast<QMouseEvent*>(event));
    case QEvent::ShortcutOverride:
    case QEvent::KeyPress: return takeKey(*static_cast<QKeyEvent*>(event));
    case QEvent::NativeGesture: {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        const bool isPinch = gesture->gestureType() == Qt::ZoomNativeGesture;
        if (isPinch) {
            zoomBy(1 + gesture->value(), gesture->position());
        }
        return isPinch;
    }
    default: return false;
    }
}

bool BoardViewport::takeWheel(const QWheelEvent& event) {
    const QPointF notches = QPointF(event.angleDelta()) / anglePerNotch;
    if (event.modifiers().testFlag(Qt::ControlModifier)) {
        zoomBy(std::pow(zoomPerNotch, notches.y()), event.position());
        return true;
    }
    if (isFitted()) {
        return false;
    }
    const QPointF distance = event.pixelDelta().isNull() ? notches * pixelsPerNotch : event.pixelDelta();
    const BoardLayout shown = layout();
    const bool goesSideways =
        event.modifiers().testFlag(Qt::ShiftModifier) || shown.extent().height() <= shown.view().height();
    panByHand(goesSideways && distance.x() == 0 ? -distance.transposed() : -distance);
    return true;
}

bool BoardViewport::takeMouse(const QMouseEvent& event) {
    const Qt::MouseButtons panning = isReadOnly_ ? Qt::MiddleButton | Qt::LeftButton : Qt::MiddleButton;
    const bool isHeld = event.buttons().testAnyFlags(panning);
    if (draggedFrom_ && isHeld) {
        panByHand(*std::exchange(draggedFrom_, event.position()) - event.position());
        return true;
    }
    if (draggedFrom_) {
        draggedFrom_.reset();
        widget_->unsetCursor();
        return true;
    }
    if (isHeld && panning.testAnyFlag(event.button()) && !isFitted()) {
        draggedFrom_ = event.position();
        widget_->setCursor(Qt::ClosedHandCursor);
        return true;
    }
    return false;
}

bool BoardViewport::takeKey(QKeyEvent& event) {
    const Command command =
        event.modifiers().testFlag(Qt::ControlModifier) ? zoomCommandOf(event.key()) : nullptr;
    const bool pans = isReadOnly_ && !isFitted() && event.modifiers().testFlag(Qt::ShiftModifier) &&
                      !directionOf(event.key()).isNull();
    if (command == nullptr && !pans) {
        return false;
    }
    event.accept(); // As a ShortcutOverride, this keeps the key from the window's actions.
    if (event.type() == QEvent::KeyPress) {
        pans ? panByHand(directionOf(event.key()) * pixelsPerNotch) : (this->*command)();
    }
    return true;
}

} // namespace poppush
