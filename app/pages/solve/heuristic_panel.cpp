#include "app/pages/solve/heuristic_panel.h"

#include "app/pages/solve/heuristic_chart_view.h"
#include "app/widgets/option_fields.h"

#include <poppush/inspect.h>

namespace poppush {

HeuristicPanel::HeuristicPanel(QWidget* parent)
    : QWidget(parent), choice_(new QComboBox),
      hint_(new ElidedLabel(TextRole::Note, tr("For a reason, point at an object or press W."))),
      reason_(makeLabel(TextRole::Value)), chart_(new HeuristicChartView) {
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
    reason_->setObjectName("shareReason");
    reason_->setFont(themeFont(13));
    reason_->setWordWrap(true);
    reason_->setAlignment(Qt::AlignTop);
    reason_->setMinimumWidth(1);
    reason_->hide();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 2, 0, 0);
    column->setSpacing(5);
    column->addWidget(choice_);
    column->addWidget(hint_);
    column->addWidget(reason_);
    column->addWidget(chart_, 1);
    connect(choice_, &QComboBox::activated, this, &HeuristicPanel::chosen);
}

void HeuristicPanel::setChosen(int heuristic) {
    choice_->setCurrentIndex(heuristic);
    describeChoice(choice_);
}

void HeuristicPanel::setReason(const QString& reason) {
    reason_->setText(reason);
    setPlainToolTip(reason_, reason);
    reason_->setHidden(reason.isEmpty());
    hint_->setVisible(reason.isEmpty());
}

} // namespace poppush
