#include "app/editor/board_editor.h"

#include "app/editor/board_hints.h"
#include "app/editor/board_keys.h"
#include "app/editor/board_overlay.h"
#include "app/editor/board_pointer.h"
#include "app/render/boards/goal_card.h"
#include "app/widgets/accessible_board.h"
#include "app/widgets/appearance.h"
#include "app/widgets/board_viewport.h"
#include "app/widgets/card.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace poppush {

namespace {

SeenBoard seen(const BoardState& state) {
    if (!state.isDrawn()) {
        return {};
    }
    const Instance& shown = state.model().shown();
    return {&shown, arrangementOf(shown, state.side()),
            [layout = state.layout()](Position slot) { return layout.objectRect(slot); },
            state.carry() ? state.model().positionOf(state.side(), state.carry()->object) : state.cursor()};
}

} // namespace

struct BoardEditor::Parts {
    Parts(BoardModel& model, Side side, BoardEditor& board)
        : viewport(new BoardViewport(&board, BoardLayout::Headroom::ForGripper, stageMargins)),
          state(model, side, [this] { return viewport->layout(); }), actions(state, &board),
          keys(state, actions), pointer(state, actions, board) {}

    BoardViewport* viewport;
    BoardState state;
    BoardActions actions;
    BoardKeys keys;
    BoardPointer pointer;
    AccessibleBoard* accessible = nullptr;
    std::function<void(QPainter&)> decoration;
};

BoardEditor::BoardEditor(BoardModel& model, Side side, QWidget* parent) : QWidget(parent) {
    parts_ = std::make_unique<Parts>(model, side, *this);
    parts_->accessible =
        new AccessibleBoard(this, [this] { return parts_ ? seen(parts_->state) : SeenBoard(); });
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent); // It may lie over the stage.
    setMinimumSize(120, 80);
    connect(&model, &BoardModel::litChanged, this, qOverload<>(&QWidget::update));
    connect(&parts_->state, &BoardState::changed, this, &BoardEditor::refresh);
    connect(&parts_->state, &BoardState::attended, this, [this](Position slot) {
        // What is clicked is in view already, and must not slip from under the pointer.
        if (!parts_->pointer.isPressed() || parts_->state.carry()) {
            parts_->viewport->ensureVisible(boardLayout().objectRect(slot));
        }
    });
    connect(parts_->viewport, &BoardViewport::changed, this, &BoardEditor::placeFields);
    connect(&parts_->actions.typing(), &TypingField::otherBoardWanted, this, &BoardEditor::otherBoardWanted);
    parts_->viewport->setBoardSize(model.shown().stackCount(), model.shown().depth);
}

BoardEditor::~BoardEditor() {
    const std::unique_ptr<Parts> parts = std::move(parts_);
    qDeleteAll(findChildren<BoardField*>()); // Before the parts that they refer to.
}

BoardLayout BoardEditor::boardLayout() const {
    return parts_->viewport->layout();
}

BoardViewport& BoardEditor::viewport() const {
    return *parts_->viewport;
}

void BoardEditor::setDecoration(std::function<void(QPainter&)> decoration) {
    parts_->decoration = std::move(decoration);
    update();
}

QRectF BoardEditor::deleteButtonRect(Position position) const {
    return buttonRect(boardLayout(), {BoardTarget::Kind::DeleteObject, position});
}

const BoardState& BoardEditor::state() const {
    return parts_->state;
}

Position BoardEditor::cursorSlot() const {
    return parts_->state.cursor();
}

bool BoardEditor::isEditedByKeys() const {
    return window()->focusWidget() == this && parts_->keys.isEditing();
}

void BoardEditor::editByKeys() {
    emit needed();
    parts_->keys.setEditing(true);
    setFocus();
    refresh();
}

void BoardEditor::followFocus(Qt::FocusReason reason) {
    if (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason || reason == Qt::MouseFocusReason) {
        parts_->keys.setEditing(reason != Qt::MouseFocusReason);
    }
    refresh();
}

void BoardEditor::typeBoard() {
    editByKeys(); // Takes in a line that is open.
    parts_->state.setCursor({0, 0});
    parts_->actions.beginTyping();
}

void BoardEditor::appendStack() {
    emit needed();
    // Its button has the focus only if a key pressed it.
    parts_->keys.setEditing(window()->focusWidget() == sender());
    setFocus();
    parts_->actions.insertStack(parts_->state.instance().stackCount());
}

bool BoardEditor::showsCursor() const {
    return window()->focusWidget() == this && parts_->state.isDrawn() &&
           parts_->pointer.drag() == BoardPointer::Drag::None;
}

Qt::CursorShape BoardEditor::pointerShape() const {
    switch (parts_->pointer.drag()) {
    case BoardPointer::Drag::None: break;
    case BoardPointer::Drag::Paint: return Qt::CrossCursor;
    case BoardPointer::Drag::Object:
    case BoardPointer::Drag::Reorder: return Qt::ClosedHandCursor;
    }
    const BoardTarget::Kind kind = parts_->pointer.hover().kind;
    return kind == BoardTarget::Kind::Object    ? Qt::OpenHandCursor
           : kind == BoardTarget::Kind::Nothing ? Qt::ArrowCursor
                                                : Qt::PointingHandCursor;
}

void BoardEditor::refresh() {
    const BoardState& state = parts_->state;
    BoardModel& model = state.model();
    // Words leave nothing to zoom.
    const QSize grid = state.isDrawn() ? QSize(model.shown().stackCount(), model.shown().depth) : QSize(1, 1);
    parts_->viewport->setBoardSize(grid.width(), grid.height());

    std::optional<Position> pointed;
    if (state.carry()) {
        pointed = model.positionOf(state.side(), state.carry()->object);
    } else if (const BoardTarget hover = parts_->pointer.hover(); hover.isOnObject()) {
        pointed = hover.slot;
    } else if (showsCursor()) {
        pointed = state.cursor();
    }
    model.pointAt(state.side(), pointed);

    const bool isProblem = !model.problem().isEmpty() &&
                           (window()->focusWidget() == this || isAncestorOf(window()->focusWidget()));
    emit hintChanged(isProblem ? model.problem()
                               : BoardHints::line(state, parts_->actions, parts_->pointer, showsCursor(),
                                                  isEditedByKeys()),
                     isProblem);
    parts_->accessible->changed();
    setCursor(pointerShape());
    update();
}

void BoardEditor::placeFields() {
    for (BoardField* field : findChildren<BoardField*>()) {
        if (field->isVisible()) {
            field->place();
        }
    }
}

bool BoardEditor::event(QEvent* event) {
    if (!parts_) { // The parts send events while they are made and unmade.
        return QWidget::event(event);
    }
    BoardPointer& pointer = parts_->pointer;
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        emit needed();
        parts_->keys.setEditing(false);
        pointer.press(*static_cast<QMouseEvent*>(event));
        refresh();
        return true;
    case QEvent::MouseMove: pointer.move(*static_cast<QMouseEvent*>(event)); return true;
    case QEvent::MouseButtonRelease: pointer.release(*static_cast<QMouseEvent*>(event)); return true;
    case QEvent::Leave: pointer.leave(); break;
    case QEvent::FocusIn: followFocus(static_cast<QFocusEvent*>(event)->reason()); break;
    case QEvent::FocusOut: pointer.cancel(); [[fallthrough]];
    case QEvent::Show: refresh(); break;
    case QEvent::Resize: placeFields(); break;
    case QEvent::ShortcutOverride: {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (hasFocus() &&
            (parts_->keys.claims(*key) || (pointer.isPressed() && key->key() == Qt::Key_Escape))) {
            event->accept();
            return true;
        }
        break;
    }
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QString text = BoardHints::toolTip(parts_->state, targetAt(parts_->state, help->pos()));
        QToolTip::showText(help->globalPos(), plainToolTip(text), this);
        return true;
    }
    default: break;
    }
    return QWidget::event(event);
}

void BoardEditor::paintEvent(QPaintEvent* /*event*/) {
    const BoardPointer& pointer = parts_->pointer;
    BoardOverlay overlay;
    overlay.showsCursor = showsCursor();
    if (!parts_->state.model().isPreview() && !parts_->actions.renaming().isVisible()) {
        overlay.hover = pointer.hover();
    }
    if (pointer.drag() == BoardPointer::Drag::Object) {
        overlay.ghost = pointer.ghostCentre();
    } else if (pointer.drag() == BoardPointer::Drag::Reorder) {
        overlay.markedStack = pointer.stackTarget();
    } else if (parts_->actions.typing().isVisible()) {
        overlay.markedStack = parts_->actions.typing().stack();
    }
    QPainter painter(this);
    painter.fillRect(rect(), screenTheme().card);
    if (parts_->state.isDrawn()) {
        paintBoard(painter, parts_->state, overlay);
    } else {
        const BoardModel& model = parts_->state.model();
        const int lineHeight =
            parts_->actions.exitTyping().isVisible() ? parts_->actions.exitTyping().height() : 0;
        paintGoalCard(painter, rect().marginsRemoved(stageMargins).adjusted(0, 0, 0, -lineHeight),
                      model.shown(), model.styles(), screenTheme());
    }
    if (parts_->decoration && !parts_->state.model().isPreview()) {
        parts_->decoration(painter);
    }
    if (isEditedByKeys()) { // Last, since the stacks reach the edge.
        painter.setClipping(false);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(screenTheme().accent, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 6, 6);
    }
}

void BoardEditor::keyPressEvent(QKeyEvent* event) {
    if (event->keyCombination() == (Qt::SHIFT | Qt::Key_F10)) { // For keyboards with no menu key.
        QContextMenuEvent request(QContextMenuEvent::Keyboard, {}, {});
        contextMenuEvent(&request);
    } else if (!parts_->pointer.isPressed()) {
        event->setAccepted(parts_->keys.press(*event));
        if (event->isAccepted() || !event->text().isEmpty()) {
            parts_->pointer.leave(); // A resting pointer must not outshine the cursor or its hint.
        }
        if (!event->isAccepted() && event->key() == Qt::Key_Escape) {
            emit keysReleased();
        }
    } else if (event->key() == Qt::Key_Escape) {
        parts_->pointer.cancel();
    }
}

void BoardEditor::contextMenuEvent(QContextMenuEvent* event) {
    const BoardLayout layout = boardLayout();
    QPoint point = event->pos();
    if (event->reason() == QContextMenuEvent::Mouse) {
        parts_->state.setCursor(layout.nearestSlot(point));
    } else {
        point = layout.objectRect(cursorSlot()).center().toPoint();
    }
    parts_->pointer.cancel();
    parts_->actions.showMenu(mapToGlobal(point));
}

} // namespace poppush
