#include "app/pages/solve/heuristic_chart_view.h"

#include "app/widgets/appearance.h"
#include "app/widgets/card.h"

#include <QMouseEvent>
#include <QPainter>

namespace poppush {

HeuristicChartView::HeuristicChartView(QWidget* parent) : QWidget(parent) {
    setObjectName("heuristicChart");
    setAccessibleName(tr("Heuristics along the plan"));
    setPlainToolTip(this, tr("A value above the moves left in this plan is a proven overestimate. One below "
                             "them may still be too high, if a shorter plan exists. Click to go to a step."));
    setMinimumHeight(36);
}

void HeuristicChartView::setChart(std::optional<HeuristicChart> chart) {
    chart_ = std::move(chart);
    setAccessibleDescription(chart_ ? tr("%1. %2").arg(chart_->legend().join(tr(", ")), chart_->verdict())
                                    : tr("No values yet"));
    update();
}

void HeuristicChartView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (chart_) {
        chart_->paint(painter, rect(), screenTheme());
    } else {
        painter.setFont(themeFont(11));
        painter.setPen(screenTheme().mutedText);
        painter.drawText(rect(), Qt::AlignCenter, tr("Working out the chart…"));
    }
}

void HeuristicChartView::mousePressEvent(QMouseEvent* event) {
    if (chart_ && event->buttons().testFlag(Qt::LeftButton)) {
        if (const std::optional<int> step = chart_->stepAt(rect(), event->position())) {
            emit stepChosen(*step);
        }
    }
}

} // namespace poppush
