#include "app/editor/board_typing_field.h"

#include "app/widgets/card.h"
#include "core/model/kinds.h"

#include <QKeyEvent>

namespace poppush {

LineField::LineField(BoardState& state, QWidget* board)
    : BoardField(state, board), label_(makeLabel(TextRole::Value)) {
    label_->setParent(this);
    setTextColour(label_, &Theme::accent);
}

void LineField::setLabel(const QString& text) {
    label_->setText(text);
}

void LineField::place() {
    constexpr int height = 22; // That of the stack numbers, which it covers.
    constexpr int margin = 6;
    setGeometry(0, parentWidget()->height() - height, parentWidget()->width(), height);
    label_->setGeometry(margin, 0, label_->sizeHint().width(), height);
    setTextMargins(label_->width() + 2 * margin, 0, 0, 0);
}

TypingField::TypingField(BoardState& state, QWidget* board) : LineField(state, board) {
    setObjectName("typingField");
    connect(this, &QLineEdit::textEdited, this, &TypingField::showPreview);
    connect(&state.model(), &BoardModel::edited, this, [this] { typed_.clear(); });
}

void TypingField::begin(const QString& text) {
    if (!comesInCopies(state().instance())) {
        typed_.clear(); // So a name that was typed some time ago moves its object, and makes no copy.
    }
    beginLine(text);
}

void TypingField::beginLine(const QString& text) {
    const Instance& instance = state().instance();
    at_ = state().cursor();
    standIn_ = state().isOnStandIn() ? state().objectAt(at_) : std::nullopt;
    setAccessibleName(tr("Names for stack %1, bottom first").arg(at_.stack + 1));
    setPlaceholderText(!whatNeedsNumbers(instance).empty() ? tr("bottom first: 3 2 1")
                       : comesInCopies(instance)           ? tr("bottom first: tea cola*3")
                                                           : tr("bottom first: A B C"));
    setLabel(tr("Stack %1").arg(at_.stack + 1));
    open(text);
    showPreview();
}

BoardModel::Change TypingField::change(std::vector<ObjectId>& typed) const {
    return [this, &typed](const Instance& instance) {
        const bool replaces = standIn_ && !text().trimmed().isEmpty();
        return Edits::type(replaces ? Edits::remove(instance, *standIn_) : instance, state().side(), at_,
                           text(), typed);
    };
}

void TypingField::showPreview() {
    std::vector<ObjectId> typed = typed_;
    state().model().preview(change(typed));
}

bool TypingField::commit() {
    if (text().trimmed().isEmpty()) {
        return true;
    }
    std::vector<ObjectId> typed = typed_;
    const Document::Step step = standIn_ ? Document::Step::Amending : Document::Step::New;
    if (!state().model().place(tr("Type Names"), state().side(), change(typed), step)) {
        return false;
    }
    typed_ = std::move(typed);
    if (!typed_.empty()) {
        const Position last = state().model().positionOf(state().side(), typed_.back());
        state().setCursor({at_.stack, last.height + 1});
    }
    return true;
}

void TypingField::goOn(const QKeyEvent& key) {
    const int next = at_.stack + 1;
    if (key.key() == Qt::Key_Tab || key.key() == Qt::Key_Backtab) {
        emit otherBoardWanted();
        return;
    }
    if (key.modifiers().testFlag(Qt::ShiftModifier)) {
        std::vector<ObjectId> typed = typed_;
        state().model().document().edit(
            tr("Add Stack"), [next](const Instance& instance) { return Edits::insertStack(instance, next); });
        typed_ = std::move(typed);
    } else if (at_.height > 0) {
        return; // A few names were added, and nobody is typing the board.
    }
    if (next < state().instance().stackCount()) {
        state().setCursor({next, 0});
        beginLine({});
    } else if (state().side() == Side::Start && state().instance().match != Match::Sorted) {
        emit otherBoardWanted();
    }
}

ExitField::ExitField(BoardState& state, QWidget* board) : LineField(state, board) {
    setObjectName("exitField");
    setAccessibleName(tr("Who leaves, in order"));
    setLabel(tr("Exit order"));
    setMaxLength(maxObjects * (maxNameLength + 3));
    connect(this, &QLineEdit::textEdited, this, [this] { this->state().model().preview(change()); });
}

void ExitField::begin(const QString& text) {
    const Instance& instance = state().instance();
    setPlaceholderText(instance.exit ? tr("the first to leave comes first")
                                     : tr("all by number, or such as 4 1"));
    open(text.isEmpty() ? lineOfNames(instance, instance.exit.value_or(Stack())) : text);
    setModified(!text.isEmpty());
}

BoardModel::Change ExitField::change() const {
    return [line = text()](const Instance& instance) { return Edits::typeExit(instance, line); };
}

bool ExitField::commit() {
    return !isModified() || state().model().document().edit(tr("Change Exit Order"), change());
}

} // namespace poppush
