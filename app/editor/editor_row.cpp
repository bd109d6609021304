#include "app/editor/editor_row.h"

#include "app/editor/board_editor.h"
#include "app/editor/size_panel.h"

namespace poppush {
namespace {

class BoardCard : public Card {
public:
    BoardCard(Document& document, Side side, const QString& title) {
        QLabel* hint =
            new ElidedLabel(TextRole::Note, EditorRow::tr("drag to move · click a free slot to add"));
        hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        hint->setToolTip(EditorRow::tr("Click a free slot to add an object. Drag an object to move it.\n"
                                       "Double-click it to rename it, or click its cross to delete it."));
        auto* header = new QHBoxLayout;
        header->addWidget(makeLabel(TextRole::Title, title));
        header->addWidget(hint, 1);
        auto* board = new BoardEditor(document, side);
        board->setObjectName(side == Side::Start ? "startBoard" : "goalBoard");
        board->setAccessibleName(title);
        column()->setSpacing(10);
        column()->addLayout(header);
        column()->addWidget(board, 1);
    }
};

} // namespace

EditorRow::EditorRow(Document& document, QWidget* parent) : QWidget(parent) {
    auto* sizePanel = new SizePanel(document);
    sizePanel->setFixedWidth(200);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(12);
    row->addWidget(new BoardCard(document, Side::Start, tr("Start")), 1);
    row->addWidget(new BoardCard(document, Side::Goal, tr("Goal")), 1);
    row->addWidget(sizePanel);
}

} // namespace poppush
