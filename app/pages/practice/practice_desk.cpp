#include "app/pages/practice/practice_desk.h"

#include "app/pages/practice/feedback_banner.h"
#include "app/pages/practice/goal_view.h"
#include "app/pages/practice/practice_board.h"
#include "app/pages/practice/practice_slide.h"
#include "app/pages/practice/practice_words.h"
#include "app/pages/practice/puzzle_dialog.h"
#include "app/session/document.h"
#include "app/widgets/zoom_actions.h"
#include "core/model/rules.h"

#include <QApplication>
#include <QPushButton>

namespace poppush {

PracticeDesk::PracticeDesk(Document& document, QUndoStack& undoStack)
    : document_(document), session_(document, undoStack), hand_(session_),
      commands_(session_, hand_, undoStack), banner_(new FeedbackBanner),
      board_(new PracticeBoard(session_, hand_)), score_(new ScoreCard(session_)),
      goalNote_(new ElidedLabel(TextRole::Note)), zoomActions_(makeZoomActions(board_->viewport())) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(14, 14, 14, 14);
    grid->setSpacing(12);
    grid->addWidget(makeBoardCard(), 0, 0, 2, 1);
    grid->addWidget(makeGoalCard(), 0, 1);
    grid->addWidget(score_, 1, 1);
    grid->setColumnStretch(0, 7);
    grid->setColumnStretch(1, 3);
    grid->setColumnMinimumWidth(1, 328);
    grid->setRowStretch(0, 1);
    grid->setRowStretch(1, 1);
    setFocusProxy(board_);

    connect(&session_, &PracticeSession::changed, this, &PracticeDesk::refresh);
    connect(&hand_, &Hand::changed, this, &PracticeDesk::refresh);
    connect(commands_.newPuzzle, &QAction::triggered, this, &PracticeDesk::askForPuzzle);
    refresh();
}

PracticeDesk::~PracticeDesk() {
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly)); // Before the session that they show.
}

QPushButton* PracticeDesk::makeButton(const char* name, const QString& text, QAction* action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(action->toolTip());
    button->setFont(themeFont(14));
    button->setMinimumSize(button->sizeHint().width() + 16, 30);
    button->setEnabled(action->isEnabled());
    button->setFocusPolicy(Qt::TabFocus); // A click leaves the keys with the board.
    connect(button, &QPushButton::clicked, action, &QAction::trigger);
    connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    return button;
}

QWidget* PracticeDesk::makeBoardCard() {
    QLabel* help = new ElidedLabel(TextRole::Note,
                                   tr("Drag a top object · or click two stacks · or type their numbers"));
    help->setAlignment(Qt::AlignCenter);

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(8);
    for (QPushButton* button : {makeButton("practiceUndo", tr("Undo"), commands_.takeBack),
                                makeButton("practiceRestart", tr("Restart"), commands_.restart),
                                makeButton("practiceFinish", tr("Finish from here"), commands_.finish)}) {
        button->setMinimumHeight(38);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    hintButton_ = makeButton("practiceHint", tr("Hint"), commands_.hint);
    compareButton_ = makeButton("practiceCompare", tr("Compare with the best"), commands_.compare);
    for (QPushButton* button : {hintButton_, compareButton_}) {
        button->setProperty("primary", true);
        button->setFont(themeFont(15, QFont::DemiBold));
        button->setMinimumWidth(200);
        buttons->addWidget(button);
    }

    auto* card = new Card;
    auto* column = static_cast<QVBoxLayout*>(card->layout());
    column->addWidget(banner_);
    column->addWidget(board_, 1);
    column->addWidget(help);
    column->addSpacing(4);
    column->addLayout(buttons);
    return card;
}

QWidget* PracticeDesk::makeGoalCard() {
    auto* header = new QHBoxLayout;
    header->addWidget(makeLabel(TextRole::Title, tr("Goal")), 1);
    header->addWidget(makeButton("practiceNew", tr("New puzzle…"), commands_.newPuzzle));
    goalNote_->setAlignment(Qt::AlignCenter);

    auto* card = new Card;
    auto* column = static_cast<QVBoxLayout*>(card->layout());
    column->addLayout(header);
    column->addWidget(new GoalView(session_), 1);
    column->addWidget(goalNote_);
    return card;
}

void PracticeDesk::setActive(bool isActive) {
    hand_.putBack();
    session_.setActive(isActive);
}

Figure PracticeDesk::slide() const {
    return practiceSlide(board_->picture(), banner_->verdict(), score_->score());
}

void PracticeDesk::refresh() {
    banner_->setVerdict(PracticeWords::feedback(session_, hand_));
    goalNote_->setText(session_.timeline()->rules().orderMatters()
                           ? tr("Each object at its height in its stack")
                           : tr("Each object in its stack, in any order"));
    const bool canCompare = commands_.compare->isEnabled();
    (canCompare ? hintButton_ : compareButton_)->hide(); // First, or the row would widen to hold both.
    (canCompare ? compareButton_ : hintButton_)->show();
}

void PracticeDesk::askForPuzzle() {
    hand_.putBack();
    session_.interrupt();
    QWidget* front = QApplication::activeWindow(); // A presentation would cover a dialog of this page.
    PuzzleDialog dialog(document_.instance(), session_.log().movesLeft(0).most,
                        front != nullptr ? front : this);
    if (dialog.exec() == QDialog::Accepted) {
        document_.replaceAndUnlink(tr("New Puzzle"), dialog.puzzle());
        session_.restart(); // A small size can give the same puzzle again.
    }
}

} // namespace poppush
