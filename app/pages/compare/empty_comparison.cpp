#include "app/pages/compare/empty_comparison.h"

#include "app/render/plans/timeline.h"
#include "app/session/knowledge.h"
#include "app/widgets/player.h"
#include "app/widgets/stage_canvas.h"

namespace poppush {

EmptyComparison::EmptyComparison(QWidget* parent)
    : Card(parent), detail_(makeLabel(TextRole::Note)), canvas_(new StageCanvas(*new Player(this))) {
    auto* title = new ElidedLabel(TextRole::Title, tr("Tick some solvers and press Compare"));
    title->setFont(themeFont(17, QFont::DemiBold));
    detail_->setObjectName("compareHint");
    detail_->setFont(themeFont(14));
    detail_->setWordWrap(true);
    column()->addWidget(title);
    column()->addWidget(detail_);
    column()->addWidget(canvas_, 1);
    canvas_->setAccessibleName(tr("The start"));
    setFocusProxy(canvas_);
}

void EmptyComparison::setInstance(const Knowledge& known) {
    const Instance& instance = known.instance();
    canvas_->setTimeline(std::make_shared<Timeline>(instance));
    if (known.startsAtGoal()) {
        detail_->setText(tr("The start is already the goal. Make them differ on the Solve page."));
    } else if (const Feasibility& feasibility = known.feasibility(); !feasibility.feasible) {
        detail_->setText(tr("Impossible: %1.").arg(QString::fromStdString(feasibility.reason)));
    } else {
        detail_->setText(
            tr("Their plans will play side by side from this start. "
               "Drop or paste a plan to have it join them, or drop a folder of plans to mark them all."));
    }
}

} // namespace poppush
