#include "app/experiments/chart_view.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace poppush {

ChartView::ChartView(const char* name, QWidget* parent) : QWidget(parent) {
    setObjectName(name);
    setMinimumSize(220, 170);
}

void ChartView::setChart(LineChart chart) {
    chart_ = std::move(chart);
    setAccessibleName(chart_.title);
    update();
}

bool ChartView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QStringList lines;
    for (const LinePoint* point : pointsAt(rect(), chart_, help->pos())) {
        lines << "<nobr>" + point->description.toHtmlEscaped() + "</nobr>";
    }
    QToolTip::showText(help->globalPos(), lines.join("<br>"), this);
    return true;
}

void ChartView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintChart(painter, rect(), chart_, screenTheme());
}

} // namespace poppush
