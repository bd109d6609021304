#include "app/pages/solve/heuristic_findings.h"

#include "app/render/heuristics/check_words.h"
#include "app/render/quantities.h"
#include "app/render/solver_names.h"
#include "app/render/verdict.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"
#include "app/widgets/programs_dialog.h"
#include "app/widgets/screen_reader.h"

#include <QHeaderView>
#include <QPainter>
#include <QPushButton>
#include <QTreeWidget>

namespace poppush {

class HeuristicFindings::Boards : public QWidget {
public:
    std::optional<CounterexamplePicture> picture;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        if (picture) {
            picture->paint(painter, rect(), screenTheme());
        }
    }
};

HeuristicFindings::HeuristicFindings(QWidget* parent)
    : QWidget(parent), headline_(makeLabel(TextRole::Headline)), detail_(makeLabel(TextRole::Note)),
      fault_(new QWidget), faultTitle_(makeLabel(TextRole::Title)), otherFault_(new QPushButton),
      faultWords_(makeLabel(TextRole::Value)), adopt_(new QPushButton(tr("&Make It the Start"))),
      boards_(new Boards), report_(new ProgramReport),
      searching_(makeLabel(TextRole::Note, tr("Searching with A* and each heuristic…"))),
      trials_(new QTreeWidget) {
    headline_->setObjectName("checkVerdict");
    detail_->setObjectName("checkBasis");
    detail_->setWordWrap(true);
    otherFault_->setObjectName("showOtherFault");
    otherFault_->setAutoDefault(false);
    faultWords_->setObjectName("checkFault");
    faultWords_->setWordWrap(true);
    adopt_->setObjectName("adoptCounterexample");
    adopt_->setAutoDefault(false);
    boards_->setObjectName("counterexample");
    boards_->setAccessibleName(tr("The counterexample beside the goal"));
    boards_->setMinimumHeight(130);
    report_->setObjectName("checkFailure");
    trials_->setObjectName("checkTrials");
    trials_->setAccessibleName(tr("A* with each heuristic"));
    trials_->setHeaderLabels({tr("From the start"), tr("Expanded"), tr("Plan")});
    trials_->setRootIsDecorated(false);
    trials_->setSelectionMode(QAbstractItemView::NoSelection);
    trials_->header()->setSectionResizeMode(QHeaderView::Stretch);
    layOut();
    connect(otherFault_, &QPushButton::clicked, this, [this] {
        showFault(!showsDrop_);
        speak(this, {faultWords_->text()});
    });
    connect(adopt_, &QPushButton::clicked, this,
            [this] { emit startWanted(boards_->picture->arrangement()); });
}

void HeuristicFindings::layOut() {
    auto* choices = new QHBoxLayout;
    choices->addWidget(faultTitle_, 1);
    choices->addWidget(otherFault_);
    choices->addWidget(adopt_);
    auto* faultColumn = new QVBoxLayout(fault_);
    faultColumn->setContentsMargins(0, 4, 0, 4);
    faultColumn->addLayout(choices);
    faultColumn->addWidget(faultWords_);
    faultColumn->addWidget(boards_, 1);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(headline_);
    column->addWidget(detail_);
    column->addWidget(fault_, 100);
    column->addWidget(report_, 100);
    column->addWidget(searching_);
    column->addWidget(trials_);
    column->addStretch(1);
}

void HeuristicFindings::showMessage(const QString& headline, const QString& detail) {
    headline_->setText(headline);
    detail_->setText(detail);
    setTextColour(headline_, &Theme::text);
    fault_->hide();
    report_->hide();
    searching_->hide();
    trials_->hide();
}

void HeuristicFindings::showFailure(const QString& reason) {
    showMessage(tr("The check has failed"), tr("Nothing is known of the heuristic."));
    setTextColour(headline_, &Theme::bad);
    report_->setPlainText(reason.left(1).toUpper() + reason.mid(1));
    report_->show();
    speak(this, {headline_->text(), reason});
}

void HeuristicFindings::showCheck(const Instance& instance, const HeuristicCheck& check) {
    instance_ = instance;
    check_ = check;
    showMessage(CheckWords::headline(check), CheckWords::basis(check));
    setTextColour(headline_, check.overestimate ? &Theme::bad
                             : check.drop       ? &Theme::warning
                             : check.complete   ? &Theme::good
                                                : &Theme::text);
    if (check.overestimate || check.drop) {
        otherFault_->setVisible(check.overestimate && check.drop);
        showFault(!check.overestimate);
        fault_->show();
    }
    speak(this, {headline_->text(), detail_->text()});
}

void HeuristicFindings::showFault(bool isDrop) {
    showsDrop_ = isDrop;
    boards_->picture = isDrop ? CounterexamplePicture(instance_, *check_.drop)
                              : CounterexamplePicture(instance_, *check_.overestimate);
    faultWords_->setText(isDrop ? CheckWords::fault(*check_.drop) : CheckWords::fault(*check_.overestimate));
    faultTitle_->setText(isDrop ? tr("The smallest inconsistency") : tr("The smallest overestimate"));
    otherFault_->setText(isDrop ? tr("Show the &Overestimate") : tr("Show the &Inconsistency"));
    const bool isTheStart = boards_->picture->arrangement() == instance_.start;
    adopt_->setEnabled(!isTheStart);
    adopt_->setToolTip(isTheStart ? tr("It is the start already.")
                                  : tr("Undo brings the present start back."));
    boards_->setAccessibleDescription(boards_->picture->description());
    boards_->update();
}

void HeuristicFindings::announceTrials() {
    searching_->show();
}

void HeuristicFindings::showTrials(const std::vector<HeuristicTrial>& trials) {
    searching_->hide();
    trials_->clear();
    for (const auto& [options, result] : trials) {
        const QString expanded = Quantities::number(result.statistics.expanded);
        auto* row = new QTreeWidgetItem(
            trials_, {labelOf(options), result.stoppedBy ? tr("at least %1").arg(expanded) : expanded,
                      CheckWords::outcome(result)});
        for (int column = 0; column < row->columnCount(); ++column) {
            row->setFont(column,
                         themeFont(13, trials_->topLevelItemCount() == 1 ? QFont::Bold : QFont::Normal));
        }
    }
    trials_->setFixedHeight(trials_->header()->sizeHint().height() +
                            trials_->topLevelItemCount() * trials_->sizeHintForRow(0) +
                            2 * trials_->frameWidth() + 4);
    trials_->show();
    const SolveResult& first = trials.front().result;
    if (first.status != Status::Infeasible && !first.reason.empty()) {
        report_->setPlainText(Verdict::faultOf(first));
        report_->show();
    }
}

} // namespace poppush
