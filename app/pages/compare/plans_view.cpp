#include "app/pages/compare/plans_view.h"

#include "app/pages/compare/board_grid.h"
#include "app/pages/compare/difference_bar.h"
#include "app/pages/compare/object_strips.h"
#include "app/pages/compare/progress_chart.h"
#include "app/pages/compare/review_bar.h"
#include "app/render/comparison/comparison_figures.h"
#include "app/render/comparison/comparison_slide.h"
#include "app/widgets/card.h"
#include "app/widgets/preferences.h"
#include "app/widgets/transport_bar.h"
#include "app/widgets/view_switch.h"

#include <QSplitter>

namespace poppush {
namespace {

/// The first part takes the room that is left.
Card* cardOf(QWidget* heading, std::initializer_list<QWidget*> parts) {
    auto* card = new Card;
    auto* column = static_cast<QVBoxLayout*>(card->layout());
    column->setSpacing(2);
    for (QWidget* part : parts) {
        column->addWidget(part, part == *parts.begin() ? 1 : 0);
    }
    if (heading != nullptr) {
        column->insertWidget(0, heading); // Last, so that Tab goes to the parts first.
    }
    return card;
}

QSplitter* splitterOf(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& sizes) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(12);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes(sizes);
    return splitter;
}

/// Shows `part` on request.
QAction* toggleOf(QWidget* part, const char* name, const QString& text, const QString& tip, Qt::Key key) {
    auto* toggle = new QAction(text, part);
    toggle->setObjectName(name);
    toggle->setShortcut(key);
    toggle->setToolTip(PlansView::tr("%1 (%2)").arg(tip, toggle->shortcut().toString()));
    toggle->setCheckable(true);
    part->hide();
    QObject::connect(toggle, &QAction::toggled, part, &QWidget::setVisible);
    return toggle;
}

} // namespace

PlansView::PlansView(PlanSet& plans, QWidget* parent)
    : QWidget(parent), plans_(plans), playerActions_(plans.player()), viewSwitch_(new ViewSwitch),
      boards_(new BoardGrid(plans)), reviewBar_(new ReviewBar(plans)),
      differenceBar_(new DifferenceBar(plans)) {
    setFocusProxy(boards_);
    auto* heading = new QWidget;
    auto* row = new QHBoxLayout(heading);
    row->setContentsMargins(0, 0, 0, 6);
    row->setSpacing(6);
    row->addWidget(viewSwitch_);
    row->addStretch();
    for (QWidget* chooser : differenceBar_->choosers()) {
        row->addWidget(chooser);
    }
    Card* stage = cardOf(
        heading, {boards_, new TransportBar(plans.player(), playerActions_), reviewBar_, differenceBar_});
    stage->layout()->setContentsMargins(14, 8, 14, 8);
    Card* chart = cardOf(nullptr, {new ProgressChart(plans)});
    Card* strips = cardOf(nullptr, {new ObjectStrips(plans)});
    strips->layout()->setContentsMargins(14, 6, 14, 6);
    QSplitter* details = splitterOf(Qt::Horizontal, chart, strips, {4000, 6000});
    QSplitter* whole = splitterOf(Qt::Vertical, stage, details, {6000, 4000});
    whole->setCollapsible(0, false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(whole);

    toggles_ = {
        toggleOf(chart, "showChart", tr("Chart"), tr("How many objects each plan has settled"), Qt::Key_C),
        toggleOf(strips, "showObjects", tr("Objects"), tr("When each object moves"), Qt::Key_O)};
    const auto showDetails = [this, details] {
        details->setVisible(plans_.reference() >= 0 && std::ranges::any_of(toggles_, &QAction::isChecked));
    };
    for (QAction* toggle : std::as_const(toggles_)) {
        viewSwitch_->addSwitch(toggle);
        connect(toggle, &QAction::toggled, this, showDetails);
        remember(toggle, "compare/" + toggle->objectName());
    }
    connect(&plans, &PlanSet::plansChanged, this, showDetails);
    showDetails();
    connect(viewSwitch_, &ViewSwitch::chosen, boards_, &BoardGrid::setView);
    viewSwitch_->rememberView("compare");
}

QList<QAction*> PlansView::playActions() const {
    return playerActions_.all() << reviewBar_->next << reviewBar_->previous << reviewBar_->better
                                << differenceBar_->next << differenceBar_->previous;
}

QList<QAction*> PlansView::viewActions() const {
    return viewSwitch_->viewActions() + toggles_;
}

PlanLook PlansView::look() const {
    return {boards_->view()};
}

std::optional<Figure> PlansView::slide() const {
    if (plans_.reference() < 0) {
        return std::nullopt;
    }
    return comparisonSlide(plans_.snapshot(), plans_.player().position(), look(), reviewBar_->remark());
}

std::vector<Figure> PlansView::figures() const {
    if (plans_.reference() < 0) {
        return {};
    }
    return {progressFigure(plans_.snapshot()), objectMovesFigure(plans_.snapshot())};
}

} // namespace poppush
