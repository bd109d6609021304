#include "app/editor/board_field.h"

#include "app/widgets/appearance.h"

#include <QKeyEvent>

namespace poppush {

BoardField::BoardField(BoardState& state, QWidget* board) : QLineEdit(board), state_(state) {
    setThemedStyle(this, "QLineEdit { background: %1; color: %2; border: 1px solid %3; border-radius: 4px }",
                   {&Theme::card, &Theme::text, &Theme::accent});
    hide();
    connect(&state.model(), &BoardModel::edited, this, [this] {
        if (isOpen_) {
            dismiss();
        }
    });
}

void BoardField::open(const QString& text) {
    isOpen_ = true;
    setText(text);
    place();
    show();
    raise();
    setFocus();
    emit state_.changed();
}

bool BoardField::finish() {
    isOpen_ = false; // Its own edit must not dismiss it.
    isOpen_ = !commit();
    if (!isOpen_) {
        dismiss();
    }
    return !isOpen_;
}

void BoardField::dismiss() {
    isOpen_ = false;
    if (window()->focusWidget() == this) {
        parentWidget()->setFocus();
    }
    hide();
    state_.model().endPreview();
    emit state_.changed();
}

bool BoardField::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
        return QLineEdit::event(event);
    }
    const auto* key = static_cast<QKeyEvent*>(event);
    const bool cancels = key->key() == Qt::Key_Escape;
    if (event->type() == QEvent::ShortcutOverride) {
        // With nothing typed, Undo is the document's, and takes back the line before.
        const bool undoes = text().isEmpty() && key->matches(QKeySequence::Undo);
        event->setAccepted(cancels);
        return cancels || undoes || QLineEdit::event(event);
    }
    if (cancels) {
        dismiss();
    } else if (!QList<int>{Qt::Key_Return, Qt::Key_Enter, Qt::Key_Tab, Qt::Key_Backtab}.contains(
                   key->key())) {
        QLineEdit::event(event);
    } else if (finish()) {
        goOn(*key);
    }
    event->accept(); // What the line has no use for must not work the board under it.
    return true;
}

void BoardField::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    const bool comesBack = event->reason() == Qt::PopupFocusReason ||
                           event->reason() == Qt::MenuBarFocusReason ||
                           event->reason() == Qt::ActiveWindowFocusReason;
    if (isOpen_ && !comesBack && !finish()) {
        state_.model().endPreview();
    }
}

} // namespace poppush
