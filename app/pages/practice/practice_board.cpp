#include "app/pages/practice/practice_board.h"

#include "app/pages/practice/move_input.h"
#include "app/pages/practice/practice_session.h"
#include "app/widgets/accessible_board.h"
#include "app/widgets/appearance.h"
#include "app/widgets/keyboard_focus.h"
#include "app/widgets/screen_reader.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace poppush {

PracticeBoard::PracticeBoard(PracticeSession& session, MoveInput& input)
    : session_(session), input_(input),
      viewport_(new BoardViewport(this, BoardLayout::Headroom::ForGripper, {8, 6, 8, 4})) {
    constexpr int landingSpeedIndex = 5; // About a sixth of a second.
    setObjectName("practiceBoard");
    setAccessibleName(tr("Your stacks"));
    setAccessibleDescription(tr("Type the number of a stack to lift from it, and another to drop on that."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumHeight(140);
    accessible_ = new AccessibleBoard(this, [this] { return seen(); });

    landing_.setSpeedIndex(landingSpeedIndex);
    connect(&landing_, &Player::positionChanged, this, qOverload<>(&QWidget::update));
    connect(&session.player(), &Player::positionChanged, this, qOverload<>(&QWidget::update));
    connect(&session, &PracticeSession::changed, this, qOverload<>(&QWidget::update));
    connect(&session, &PracticeSession::movesChanged, this, &PracticeBoard::followMoves);
    connect(&input, &MoveInput::changed, this, &PracticeBoard::followHand);
    connect(&input, &MoveInput::dropped, this, &PracticeBoard::land);
    followMoves();
}

PracticePicture PracticeBoard::picture() const {
    const std::optional<Aim> aim = session_.aim();
    return {session_.timeline(),
            session_.player().position(),
            session_.hasEnding(),
            input_.stack(),
            input_.source(),
            draggedTo_,
            aim ? std::optional(aim->object) : std::nullopt,
            session_.hint(),
            droppedAt_,
            std::min(1.0, landing_.position()),
            landing_.length() > 1 ? std::max(0.0, landing_.position() - 1) / (landing_.length() - 1) : 1};
}

SeenBoard PracticeBoard::seen() const {
    const Timeline& timeline = *session_.timeline();
    Arrangement stacks = timeline.arrangementAfter(static_cast<int>(session_.player().position()));
    const int stack = std::min(input_.stack(), timeline.instance().stackCount() - 1);
    const Position top{stack, std::max(0, static_cast<int>(stacks[stack].size()) - 1)};
    return {&timeline.instance(), std::move(stacks),
            [layout = viewport_->layout()](Position slot) { return layout.objectRect(slot); }, top};
}

void PracticeBoard::followMoves() {
    constexpr int ticksForEachLeaver = 3;
    const auto leavers = std::ssize(session_.timeline()->departuresAfter(session_.log().length()));
    landing_.setLength(1 + ticksForEachLeaver * static_cast<int>(std::min<qsizetype>(leavers, 4)));
    landing_.seek(landing_.length());
    pressedAt_.reset(); // What was pressed may no longer be there.
    viewport_->setBoardSize(session_.log().instance().stackCount(), session_.log().instance().depth);
    fitShape();
}

/// A large table is shown only in part, but the gripper stays in sight.
void PracticeBoard::fitShape() {
    BoardShape shape = session_.timeline()->shape();
    shape.stacks = std::max(shape.stacks, input_.stack() + 1);
    viewport_->showAs(shape);
}

void PracticeBoard::followHand() {
    fitShape();
    if (!followsPointer_ && !session_.isOver()) {
        const auto height = static_cast<int>(session_.log().arrangement()[input_.stack()].size());
        viewport_->ensureVisible(viewport_->layout().objectRect({input_.stack(), std::max(0, height - 1)}));
    }
    if (const std::optional<int> source = input_.source(); std::exchange(spokenSource_, source) != source) {
        speak(this, {source ? tr("Lifted from stack %1").arg(*source + 1) : QString()});
    }
    accessible_->changed();
    update();
}

void PracticeBoard::land(int over) {
    const BoardLayout shown = viewport_->layout();
    droppedAt_ = draggedTo_.value_or(shown.toGrid(holdingPoint(shown, over)));
    draggedTo_.reset();
    landing_.play();
}

std::optional<int> PracticeBoard::stackAt(QPointF point) const {
    const BoardLayout shown = viewport_->layout();
    const double across = shown.toGrid(point).x();
    const bool isOnBoard = rect().contains(point.toPoint()) && across >= 0 && across < shown.stackCount();
    return isOnBoard ? std::optional(static_cast<int>(across)) : std::nullopt;
}

void PracticeBoard::mousePressEvent(QMouseEvent* event) {
    isDragging_ = false;
    draggedTo_.reset();
    if (event->button() == Qt::LeftButton && stackAt(event->position())) {
        pressedAt_ = event->position();
    } else {
        const QScopedValueRollback pointing(followsPointer_, true);
        pressedAt_.reset();
        input_.putBack();
    }
}

void PracticeBoard::mouseMoveEvent(QMouseEvent* event) {
    const QScopedValueRollback pointing(followsPointer_, true);
    const BoardLayout shown = viewport_->layout();
    const QPointF point = event->position();
    if (pressedAt_ && !isDragging_ &&
        (point - *pressedAt_).manhattanLength() >= QApplication::startDragDistance()) {
        // A click that slips while an object is held is still meant to drop it.
        const Position slot = shown.nearestSlot(*pressedAt_);
        isDragging_ = !input_.source() || stackAt(point) != slot.stack;
        if (isDragging_ && input_.source() != slot.stack) {
            input_.grab(slot);
        }
    }
    if (const std::optional<int> stack = stackAt(point)) {
        input_.pointAt(*stack);
    }
    if (pressedAt_ && isDragging_ && input_.source()) {
        draggedTo_ = shown.toGrid({point.x(), std::max(point.y(), shown.carryY())});
        viewport_->ensureVisible(QRectF(point, point).adjusted(-12, -12, 12, 12));
        update();
    }
}

void PracticeBoard::mouseReleaseEvent(QMouseEvent* event) {
    const QScopedValueRollback pointing(followsPointer_, true);
    // A drag that was refused or given up holds nothing, and its end must not lift anything.
    if (std::exchange(pressedAt_, std::nullopt) && (!isDragging_ || input_.source())) {
        const std::optional<int> stack = stackAt(event->position());
        stack ? input_.choose(*stack) : input_.putBack();
    }
    draggedTo_.reset();
    update();
}

void PracticeBoard::keyPressEvent(QKeyEvent* event) {
    // No action, which would take the key from the buttons.
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        input_.choose(input_.stack());
    } else {
        QWidget::keyPressEvent(event);
    }
}

bool PracticeBoard::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const Timeline& timeline = *session_.timeline();
        showNameTip(*static_cast<QHelpEvent*>(event), viewport_->layout(),
                    timeline.arrangementAfter(static_cast<int>(session_.player().position())),
                    timeline.styles());
        return true;
    }
    return QWidget::event(event);
}

void PracticeBoard::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const BoardLayout shown = viewport_->layout();
    if (hasFocus() && !session_.isOver()) {
        const QRectF number = shown.numberRect(input_.stack());
        painter.fillRect(QRectF(number.center().x() - 9, number.bottom() - 1, 18, 2), screenTheme().accent);
    }
    paintPractice(painter, shown, picture(), screenTheme());
    painter.end();
    paintFocusRing(this);
}

} // namespace poppush
