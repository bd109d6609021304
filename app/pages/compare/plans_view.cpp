#include "app/pages/compare/plans_view.h"

#include "app/pages/compare/board_grid.h"
#include "app/pages/compare/difference_bar.h"
#include "app/pages/compare/object_strips.h"
#include "app/pages/compare/progress_chart.h"
#include "app/render/comparison/comparison_figures.h"
#include "app/render/comparison/comparison_slide.h"
#include "app/widgets/card.h"
#include "app/widgets/transport_bar.h"

#include <QSplitter>

namespace poppush {
namespace {

/// The first part takes the room that is left.
Card* cardOf(QWidget* heading, std::initializer_list<QWidget*> parts) {
    auto* card = new Card;
    auto* column = static_cast<QVBoxLayout*>(card->layout());
    column->setSpacing(2);
    if (heading != nullptr) {
        column->addWidget(heading);
    }
    for (QWidget* part : parts) {
        column->addWidget(part, part == *parts.begin() ? 1 : 0);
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

} // namespace

PlansView::PlansView(PlanSet& plans, QWidget* parent)
    : QWidget(parent), plans_(plans), playerActions_(plans.player()),
      differenceBar_(new DifferenceBar(plans)) {
    auto* boards = new BoardGrid(plans);
    setFocusProxy(boards);
    Card* stage = cardOf(nullptr, {boards, new TransportBar(plans.player(), playerActions_), differenceBar_});
    QSplitter* charts = splitterOf(
        Qt::Horizontal, cardOf(nullptr, {new ProgressChart(plans)}),
        cardOf(new ElidedLabel(TextRole::Value, tr("When each object moves")), {new ObjectStrips(plans)}),
        {4500, 5500});
    QSplitter* whole = splitterOf(Qt::Vertical, stage, charts, {7000, 3000});
    whole->setCollapsible(0, false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(whole);

    const auto showCharts = [&plans, charts] { charts->setVisible(plans.reference() >= 0); };
    connect(&plans, &PlanSet::plansChanged, this, showCharts);
    showCharts();
}

QList<QAction*> PlansView::playActions() const {
    return playerActions_.all() << differenceBar_->next << differenceBar_->previous;
}

std::optional<Figure> PlansView::slide() const {
    if (plans_.reference() < 0) {
        return std::nullopt;
    }
    return comparisonSlide(plans_.snapshot(), plans_.player().position());
}

std::vector<Figure> PlansView::figures() const {
    if (plans_.reference() < 0) {
        return {};
    }
    return {progressFigure(plans_.snapshot()), objectMovesFigure(plans_.snapshot())};
}

} // namespace poppush
