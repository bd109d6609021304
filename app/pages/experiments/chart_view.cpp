#include "app/pages/experiments/chart_view.h"

#include "app/widgets/appearance.h"
#include "app/widgets/keyboard_focus.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace poppush {
namespace {

QString toolTipOf(QStringList lines) {
    for (QString& line : lines) {
        line = "<nobr>" + line.toHtmlEscaped() + "</nobr>";
    }
    return lines.join("<br>");
}

} // namespace

ChartView::ChartView(const char* name, QWidget* parent) : QWidget(parent) {
    setObjectName(name);
    setMinimumSize(220, 170);
    setContentsMargins(5, 4, 3, 3); // Room for the focus ring.
    setFocusPolicy(Qt::TabFocus);
    setAccessibleDescription(tr("Left and Right tell the values, size by size."));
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
    for (const LinePoint* point : pointsAt(contentsRect(), chart_, help->pos())) {
        lines << point->description;
    }
    QToolTip::showText(help->globalPos(), toolTipOf(lines), this);
    return true;
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    const auto count = static_cast<int>(chart_.places.size());
    if ((event->key() != Qt::Key_Left && event->key() != Qt::Key_Right) || count == 0) {
        QWidget::keyPressEvent(event);
        return;
    }
    toldPlace_ = std::clamp(toldPlace_ + (event->key() == Qt::Key_Left ? -1 : 1), 0, count - 1);
    QStringList lines;
    for (const LineSeries& series : chart_.series) {
        for (const LinePoint& point : series.points) {
            if (point.place == toldPlace_) {
                lines << point.description;
            }
        }
    }
    if (lines.empty()) {
        lines << tr("No values at %1 yet").arg(chart_.places[toldPlace_]);
    }
    setAccessibleDescription(lines.join('\n'));
    QToolTip::showText(mapToGlobal(rect().bottomLeft()), toolTipOf(lines), this);
}

void ChartView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintChart(painter, contentsRect(), chart_, screenTheme());
    painter.end();
    paintFocusRing(this);
}

} // namespace poppush
