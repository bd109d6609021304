#include "app/editor/board_field.h"

#include "app/widgets/appearance.h"

#include <QKeyEvent>

#include <algorithm>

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

RenameField::RenameField(BoardState& state, QWidget* board) : BoardField(state, board) {
    setObjectName("renameField");
    setAccessibleName(tr("Name"));
    setAlignment(Qt::AlignCenter);
    setFont(themeFont(13, QFont::DemiBold));
    connect(this, &QLineEdit::textChanged, this, &RenameField::place);
}

void RenameField::begin(Edits::Copies copies, Document::Step step) {
    slot_ = state().cursor();
    object_ = *state().objectAt(slot_);
    copies_ = copies;
    step_ = step;
    open(QString::fromStdString(state().instance().names[object_]));
    selectAll();
}

void RenameField::place() {
    const QRect board = parentWidget()->rect();
    const QRect object = state().layout().objectRect(slot_).toAlignedRect();
    const QSize wanted(std::max(56, fontMetrics().horizontalAdvance(text()) + 20), 22);
    QRect field({}, object.size().expandedTo(wanted).boundedTo(board.size()));
    field.moveCenter(object.center());
    field.moveTo(std::clamp(field.left(), 0, board.width() - field.width()),
                 std::clamp(field.top(), 0, board.height() - field.height()));
    setGeometry(field);
}

bool RenameField::commit() {
    if (!isModified()) {
        return true;
    }
    const std::string name = text().simplified().normalized(QString::NormalizationForm_C).toStdString();
    const auto rename = [&](const Instance& instance) {
        return Edits::rename(instance, object_, name, copies_);
    };
    const bool isRenamed = state().model().place(tr("Rename Object"), state().side(), rename, step_);
    state().setCursor(state().model().positionOf(state().side(), object_));
    return isRenamed;
}

} // namespace poppush
