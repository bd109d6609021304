#include "app/pages/practice/score_card.h"

#include "app/pages/practice/attempt_model.h"
#include "app/pages/practice/practice_session.h"
#include "app/pages/practice/practice_words.h"
#include "app/render/quantities.h"

#include <QHeaderView>
#include <QTableView>

namespace poppush {

ScoreCard::ScoreCard(const PracticeSession& session) : session_(session) {
    const std::array names{"practiceMade", "practiceExtra", "practiceLeft", "practiceShortest"};
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(1);
    const PracticeScore titles = score();
    for (int index = 0; index < std::ssize(values_); ++index) {
        values_[index] = new ElidedLabel(TextRole::Headline);
        values_[index]->setObjectName(names[index]);
        values_[index]->setAccessibleDescription(titles[index].first);
        grid->addWidget(new ElidedLabel(TextRole::Note, titles[index].first), index / 2 * 3, index % 2);
        grid->addWidget(values_[index], index / 2 * 3 + 1, index % 2);
    }
    grid->setRowMinimumHeight(2, 6);
    column()->addLayout(grid);
    column()->addSpacing(4);
    addList();
    connect(&session, &PracticeSession::changed, this, &ScoreCard::showScore);
    connect(&session.player(), &Player::positionChanged, this, &ScoreCard::showScore);
    showScore();
}

void ScoreCard::addList() {
    auto* model = new AttemptModel(session_, this);
    auto* list = new QTableView;
    list->setObjectName("practiceMoves");
    list->setAccessibleName(tr("Your moves"));
    list->setModel(model);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    list->setFrameShape(QFrame::NoFrame);
    list->setWordWrap(false);
    list->setTabKeyNavigation(false);
    list->setShowGrid(false);
    for (QHeaderView* header : {list->horizontalHeader(), list->verticalHeader()}) {
        header->hide();
        header->setSectionResizeMode(QHeaderView::Fixed);
    }
    list->verticalHeader()->setDefaultSectionSize(26);
    list->horizontalHeader()->setSectionResizeMode(AttemptModel::Object, QHeaderView::Stretch);
    column()->addWidget(list, 1);

    const auto follow = [this, list, model] {
        const int digits = static_cast<int>(Quantities::number(model->rowCount({})).size());
        list->setColumnWidth(AttemptModel::Number, 10 + 8 * std::max(2, digits));
        list->setColumnWidth(AttemptModel::Route, session_.log().instance().stackCount() < 100 ? 64 : 76);
        list->setColumnWidth(AttemptModel::Cost, 78);
        list->scrollTo(model->index(session_.player().moveNumber() - 1, 0));
    };
    connect(&session_, &PracticeSession::movesChanged, list, follow);
    connect(&session_.player(), &Player::positionChanged, list, follow);
}

PracticeScore ScoreCard::score() const {
    const PracticeLog& log = session_.log();
    const int made = session_.player().moveNumber();
    const int toPlay = session_.timeline()->length() - made;
    const auto known = [&log](MoveBounds moves, int step) {
        if (!log.isFeasible()) {
            return tr("–");
        }
        return !moves.isExact() && log.awaits(step, PracticeLog::Effort::Glance)
                   ? tr("…")
                   : PracticeWords::range(moves);
    };
    const int now = log.length();
    return {{{tr("Moves made"), Quantities::number(made)},
             {tr("Extra moves"), known(PracticeWords::excess(session_), now)},
             {tr("Still to go"),
              session_.hasEnding() ? Quantities::number(toPlay) : known(log.movesLeft(now), now)},
             {tr("Shortest plan"), known(log.movesLeft(0), 0)}}};
}

void ScoreCard::showScore() {
    const PracticeScore figures = score();
    for (std::size_t index = 0; index < figures.size(); ++index) {
        values_[index]->setText(figures[index].second);
        const qsizetype letters = figures[index].second.size();
        values_[index]->setFont(themeFont(letters <= 10 ? 21 : 13, QFont::Bold));
    }
}

} // namespace poppush
