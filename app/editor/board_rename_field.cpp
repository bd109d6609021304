#include "app/editor/board_rename_field.h"

#include <algorithm>

namespace poppush {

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
