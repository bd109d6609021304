#include "app/editor/editor_row.h"

#include "app/editor/board_editor.h"
#include "app/editor/board_model.h"
#include "app/editor/size_panel.h"
#include "app/session/starters.h"
#include "app/widgets/appearance.h"
#include "app/widgets/keyboard_focus.h"

#include <QPainter>
#include <QShortcut>
#include <QTimer>
#include <QToolButton>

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

class BoardCard : public Card {
public:
    BoardCard(BoardEditor* board, const QString& name, const QString& title) : board_(board), name_(name) {
        board->setObjectName(name + "Board");
        board->setAccessibleName(title);
        board->setAccessibleDescription(EditorRow::tr(
            "Arrows move the cursor, letters type names, and the menu key lists all edits. Escape leaves."));
        QLabel* hint = new HintLabel;
        hint->setObjectName(name + "Hint");
        connect(board, &BoardEditor::hintChanged, hint, [hint](const QString& text, bool isProblem) {
            hint->setText(text);
            setPlainToolTip(hint, text);
            setTextColour(hint, isProblem ? &Theme::bad : &Theme::mutedText);
        });

        auto* header = new QHBoxLayout;
        header->setSpacing(0);
        header->addWidget(makeLabel(TextRole::Title, title), 1);
        header->addWidget(makeButton("Type", EditorRow::tr("Type names"),
                                     EditorRow::tr("Type this board, one line a stack, bottom first"),
                                     &BoardEditor::typeBoard));
        header->addWidget(makeButton("AddStack", EditorRow::tr("+ Stack"),
                                     EditorRow::tr("Add a stack to both boards"), &BoardEditor::appendStack));
        column()->setContentsMargins(14, 10, 14, 8);
        column()->setSpacing(3);
        column()->addLayout(header);
        column()->addWidget(board, 1);
        column()->addWidget(hint);
    }

private:
    QToolButton* makeButton(const char* role, const QString& text, const QString& toolTip,
                            void (BoardEditor::*command)()) {
        auto* button = new QToolButton;
        button->setObjectName(name_ + role);
        button->setText(text);
        button->setToolTip(toolTip);
        button->setAccessibleDescription(toolTip);
        button->setFont(themeFont(12, QFont::Medium));
        setThemedStyle(
            button,
            "QToolButton { color: %1; border: 2px solid transparent; border-radius: 5px; padding: 1px 0 }"
            "QToolButton:hover { background: %2 } QToolButton:focus { border-color: %1 }",
            {&Theme::accent, &Theme::accentTint});
        claimSpaceKey(button);
        connect(button, &QToolButton::clicked, board_, command);
        return button;
    }

    BoardEditor* board_;
    QString name_;
};

} // namespace

EditorRow::EditorRow(Document& document, QWidget* parent) : QWidget(parent) {
    auto* model = new BoardModel(document);
    auto* start = new BoardEditor(*model, Side::Start);
    auto* goal = new BoardEditor(*model, Side::Goal);
    connect(start, &BoardEditor::otherBoardWanted, goal, &BoardEditor::typeBoard);
    connect(goal, &BoardEditor::otherBoardWanted, start, &BoardEditor::typeBoard);

    for (const BoardEditor* board : {start, goal}) {
        connect(board, &BoardEditor::keysReleased, this, &EditorRow::keysReleased);
    }

    // The keys reach a board at once: by F6, and whenever a document begins empty.
    connect(new QShortcut(Qt::Key_F6, this), &QShortcut::activated, this, [start, goal] {
        const QWidget* focus = start->window()->focusWidget();
        const bool isDoneWithStart = focus == start ? start->isEditedByKeys() : start->isAncestorOf(focus);
        const bool staysOnGoal = focus == goal && !goal->isEditedByKeys();
        (isDoneWithStart || staysOnGoal ? goal : start)->editByKeys();
    });
    connect(&document, &Document::instanceChanged, this, [this, &document, start, goal] {
        if (!isVisible() || document.undoStack().count() > 0) {
            return;
        }
        if (document.contents() == emptyBoards()) {
            start->editByKeys();
        } else if (start->hasFocus() || goal->hasFocus()) {
            // The choice to edit ends with its document. Only later can that be told from a first edit.
            QTimer::singleShot(0, this, [this, &document] {
                if (document.undoStack().count() == 0) {
                    emit keysReleased();
                }
            });
        }
    });
    auto* sizePanel = new SizePanel(document);
    sizePanel->setFixedWidth(200);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(12);
    row->addWidget(new BoardCard(start, "start", tr("Start")), 1);
    row->addWidget(new BoardCard(goal, "goal", tr("Goal")), 1);
    row->addWidget(sizePanel);
    model->setParent(this); // The last child, so that it outlives the boards.
}

} // namespace poppush
