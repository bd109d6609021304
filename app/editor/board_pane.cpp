#include "app/editor/board_pane.h"

#include "app/editor/board_editor.h"
#include "app/editor/board_state.h"
#include "app/render/kind_words.h"
#include "app/widgets/card.h"

#include <QBoxLayout>
#include <QEvent>
#include <QPainter>

namespace poppush {
namespace {

/// In a narrow card it leaves out whole hints from the end, before it cuts one short.
class HintLabel : public ElidedLabel {
public:
    HintLabel() : ElidedLabel(TextRole::Note) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const QString separator = " · ";
        QString shown = text();
        while (fontMetrics().horizontalAdvance(shown) > width() && shown.contains(separator)) {
            shown.truncate(shown.lastIndexOf(separator));
        }
        QPainter(this).drawText(rect(), Qt::AlignCenter,
                                fontMetrics().elidedText(shown, Qt::ElideRight, width()));
    }
};

} // namespace

BoardPane::BoardPane(BoardEditor* board, const QString& name, const QString& title, QWidget* backdrop)
    : board_(board), backdrop_(backdrop), name_(name), editorTitle_(title),
      title_(new ElidedLabel(TextRole::Title, title)), hint_(new HintLabel) {
    board->setObjectName(name + "Board");
    board->setAccessibleName(title);

    title_->setObjectName(name + "Title");
    hint_->setObjectName(name + "Hint");
    connect(board, &BoardEditor::hintChanged, this, [this](const QString& text, bool isProblem) {
        editorHint_ = text;
        isProblem_ = isProblem;
        showHint();
    });

    editorButtons_ = {addButton("Type", {}, {}),
                      addButton("AddStack", tr("+ Stack"), tr("Add a stack to both boards"))};
    edit_ = addButton("Edit", tr("Edit the start"), tr("Go back to the start, to change it (F6)"));
    edit_->hide();
    connect(editorButtons_.front(), &QAbstractButton::clicked, board, &BoardEditor::typeBoard);
    connect(editorButtons_.back(), &QAbstractButton::clicked, board, &BoardEditor::appendStack);
    connect(edit_, &QAbstractButton::clicked, this, &BoardPane::editorWanted);
    connect(board, &BoardEditor::needed, this, &BoardPane::editorWanted);

    auto* header = new QHBoxLayout;
    header->setSpacing(0);
    header->addWidget(title_, 1);
    for (QAbstractButton* button : editorButtons_ + QList{edit_}) {
        header->addWidget(button);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(header);
    if (backdrop != nullptr) {
        board->setParent(this);
        backdrop->installEventFilter(this);
    }
    column->addWidget(backdrop != nullptr ? backdrop : board, 1);
    column->addWidget(hint_);
    board->raise();
    connect(&board->state().model(), &BoardModel::edited, this, &BoardPane::followKind);
    followKind();
}

void BoardPane::followKind() {
    const BoardState& state = board_->state();
    const bool hasExits = state.instance().match == Match::Retrieve;
    QAbstractButton* type = editorButtons_.front();
    type->setText(state.isDrawn() ? tr("Type names") : tr("Type the order"));
    type->setToolTip(state.isDrawn() ? tr("Type this board, one line a stack, bottom first")
                                     : tr("Type who leaves, in order"));
    if (state.side() == Side::Goal) {
        type->setVisible(state.isDrawn() || hasExits);
        editorButtons_.back()->setVisible(state.isDrawn());
    }
    board_->setAccessibleDescription(
        state.isDrawn() ? tr("Arrows move the cursor, letters type names, and the menu key lists all edits. "
                             "Escape leaves.")
        : hasExits      ? tr("%1 Return types another order.").arg(KindWords::goal(state.instance()))
                        : KindWords::goal(state.instance()));
}

QAbstractButton* BoardPane::addButton(const char* role, const QString& text, const QString& toolTip) {
    QAbstractButton* button = makeLinkButton(text, toolTip);
    button->setObjectName(name_ + role);
    return button;
}

void BoardPane::showBackdrop(const QString& title) {
    title_->setText(title.isEmpty() ? editorTitle_ : title);
    if (title.isEmpty() == edit_->isHidden()) {
        return;
    }
    // Hiding would pass the focus on as Tab does, and so begin to edit the other board by keys.
    if (!title.isEmpty() && isAncestorOf(window()->focusWidget())) {
        backdrop_->setFocus();
    } else if (edit_->hasFocus()) {
        board_->show();
        board_->setFocus(Qt::TabFocusReason);
    }
    for (QAbstractButton* button : std::as_const(editorButtons_)) {
        button->setVisible(title.isEmpty());
    }
    edit_->setHidden(title.isEmpty());
    board_->setVisible(title.isEmpty());
    showHint();
}

void BoardPane::showHint() {
    const bool isEditor = edit_->isHidden();
    hint_->setText(isEditor ? editorHint_ : tr("Double-click to edit the start"));
    setPlainToolTip(hint_, hint_->text());
    setTextColour(hint_, isEditor && isProblem_ ? &Theme::bad : &Theme::mutedText);
}

bool BoardPane::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::Move) {
        board_->setGeometry(backdrop_->geometry());
    } else if (event->type() == QEvent::MouseButtonDblClick) {
        emit editorWanted();
    }
    return false;
}

} // namespace poppush
