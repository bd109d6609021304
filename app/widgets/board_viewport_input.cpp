// The wheel, the buttons and the keys of a BoardViewport.
#include "app/widgets/board_viewport.h"
#include "app/widgets/viewport_controls.h"

#include <QKeyEvent>
#include <QWidget>

#include <cmath>

namespace poppush {
namespace {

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
