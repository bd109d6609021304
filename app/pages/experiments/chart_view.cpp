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

void ChartView::setChart(Chart chart) {
    chart_ = std::move(chart);
    setAccessibleName(chart_.title);
    update();
}

bool ChartView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), toolTipOf(chart_.descriptionsAt(contentsRect(), help->pos())),
                       this);
    return true;
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    const auto count = static_cast<int>(chart_.x.ticks.size());
    if ((event->key() != Qt::Key_Left && event->key() != Qt::Key_Right) || count == 0) {
        QWidget::keyPressEvent(event);
        return;
    }
    toldPlace_ = std::clamp(toldPlace_ + (event->key() == Qt::Key_Left ? -1 : 1), 0, count - 1);
    QStringList lines = chart_.descriptions([this](QPointF point) { return point.x() == toldPlace_; });
    if (lines.empty()) {
        lines << tr("No values at %1 yet").arg(chart_.x.ticks[toldPlace_].label);
    }
    setAccessibleDescription(lines.join('\n'));
    QToolTip::showText(mapToGlobal(rect().bottomLeft()), toolTipOf(lines), this);
}

void ChartView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    chart_.paint(painter, contentsRect(), screenTheme());
    painter.end();
    paintFocusRing(this);
}

} // namespace poppush
