#include "app/pages/solve/heuristic_panel.h"

#include "app/pages/solve/heuristic_chart_view.h"
#include "app/widgets/applicability.h"
#include "app/widgets/keyboard_focus.h"
#include "app/widgets/option_fields.h"
#include "app/widgets/programs_dialog.h"

#include <poppush/inspect.h>

#include <QAction>
#include <QCheckBox>

namespace poppush {

HeuristicPanel::HeuristicPanel(QAction* showAll, QAction* check)
    : choice_(new QComboBox), hint_(new ElidedLabel(TextRole::Note)), reason_(makeLabel(TextRole::Value)),
      chart_(new HeuristicChartView), failure_(new ProgramReport) {
    setObjectName("heuristicPanel");
    // A long reason must not make the window grow.
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    choice_->setObjectName("shownHeuristic");
    choice_->setAccessibleName(tr("Heuristic to show"));
    choice_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFocusProxy(choice_);
    for (const HeuristicInfo& heuristic : heuristics()) {
        addChoice(choice_, heuristic);
    }
    offerOwnPrograms(choice_, OwnProgram::Kind::Heuristic);
    failure_->setObjectName("heuristicFailure");
    failure_->hide();
    reason_->setObjectName("shareReason");
    reason_->setFont(themeFont(13));
    reason_->setWordWrap(true);
    reason_->setAlignment(Qt::AlignTop);
    reason_->setMinimumWidth(1);
    reason_->hide();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 2, 0, 0);
    column->setSpacing(5);
    auto* all = new QCheckBox(tr("Chart all"));
    all->setObjectName("chartAllHeuristics");
    all->setToolTip(tr("Chart the other heuristics too (A)"));
    all->setChecked(showAll->isChecked());
    claimSpaceKey(all);
    connect(all, &QCheckBox::clicked, showAll, &QAction::trigger);
    connect(showAll, &QAction::toggled, all, &QCheckBox::setChecked);
    auto* top = new QHBoxLayout;
    top->addWidget(choice_, 1);
    top->addWidget(all);
    QAbstractButton* checkLink = makeLinkButton(tr("Check…"), check->toolTip());
    checkLink->setObjectName("checkHeuristicLink");
    connect(checkLink, &QAbstractButton::clicked, check, &QAction::trigger);
    top->addWidget(checkLink);
    column->addLayout(top);
    column->addWidget(hint_);
    column->addWidget(reason_);
    column->addWidget(chart_, 1);
    column->addWidget(failure_, 1);
    connect(choice_, &QComboBox::activated, this,
            [this] { emit chosen(choice_->currentData().toString().toStdString()); });
}

void HeuristicPanel::setChosen(const std::string& heuristic, const Rules& rules) {
    greyOutHeuristics(choice_, rules);
    choice_->setCurrentIndex(choice_->findData(toQString(heuristic)));
    describeChoice(choice_);
    hint_->setText(ownNameIn(heuristic) ? tr("A program gives one value, and no shares.")
                                        : tr("For a reason, point at an object or press W."));
}

void HeuristicPanel::setFailure(const QString& failure) {
    failure_->setPlainText(failure.left(1).toUpper() + failure.mid(1));
    failure_->setHidden(failure.isEmpty());
    chart_->setVisible(failure.isEmpty());
}

std::string HeuristicPanel::next() const {
    return choice_->itemData(nextOffered(choice_, choice_->currentIndex())).toString().toStdString();
}

void HeuristicPanel::setReason(const QString& reason) {
    reason_->setText(reason);
    setPlainToolTip(reason_, reason);
    reason_->setHidden(reason.isEmpty());
    hint_->setVisible(reason.isEmpty());
}

} // namespace poppush
