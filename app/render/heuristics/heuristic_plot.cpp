#include "app/render/heuristics/heuristic_plot.h"

#include "app/render/charts/marker.h"
#include "app/render/quantities.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace poppush {

int markerStyleOf(int heuristic) {
    constexpr std::array styles{3, 1, 6, 5, 0};
    return styles[heuristic % styles.size()];
}

void paintOverestimateMark(QPainter& painter, QPointF centre, bool isHollow, const Theme& theme) {
    painter.setPen(QPen(theme.bad, 1.2));
    painter.setBrush(isHollow ? theme.card : theme.bad);
    painter.drawPolygon(
        QPolygonF({centre + QPointF(0, -4.5), centre + QPointF(4, 3), centre + QPointF(-4, 3)}));
}

QPointF TracePlot::at(double movesMade, double value) const {
    return {area.left() + movesMade / *trace.planLength * area.width(),
            area.bottom() - value / y.most * area.height()};
}

void TracePlot::paintGround(QPainter& painter, const Theme& theme) const {
    QColor tooHigh = theme.badTint;
    tooHigh.setAlphaF(0.55F);
    painter.setPen(Qt::NoPen);
    painter.setBrush(tooHigh);
    painter.drawPolygon(
        QPolygonF({at(0, *trace.planLength), area.bottomRight(), area.topRight(), area.topLeft()}));
    paintValueAxis(painter, area, y, theme);
}

void TracePlot::paintMovesLeft(QPainter& painter, const Theme& theme) const {
    painter.setPen(QPen(theme.text, 1.6, Qt::DashLine));
    painter.drawLine(at(0, *trace.planLength), area.bottomRight());
}

void TracePlot::paintHeuristic(QPainter& painter, int heuristic, bool isStressed, const Theme& theme) const {
    // The line is cut where it leaves the scale, since SVG export has no clipping.
    QPainterPath line;
    std::optional<QPointF> last;
    QList<QPointF> inside;
    for (const HeuristicTrace::Sample& sample : trace.samples) {
        const QPointF point = at(sample.movesMade, sample.values[heuristic]);
        const bool isInside = sample.values[heuristic] <= y.most;
        const bool wasInside = last && !inside.isEmpty() && inside.last() == *last;
        if (last && isInside != wasInside) {
            const QPointF edge = *last + (point - *last) * (area.top() - last->y()) / (point.y() - last->y());
            isInside ? line.moveTo(edge) : line.lineTo(edge);
        }
        if (isInside) {
            last ? line.lineTo(point) : line.moveTo(point);
            inside << point;
        }
        last = point;
    }
    const int style = markerStyleOf(heuristic);
    painter.strokePath(line, QPen(markerColour(style, theme), isStressed ? 2.6 : 1.2, Qt::SolidLine,
                                  Qt::RoundCap, Qt::RoundJoin));
    // The series take turns with their markers, so that lines which coincide can be told apart.
    const double spacing = area.width() / static_cast<double>(trace.samples.size());
    const auto turn = static_cast<qsizetype>(std::ceil(12 / spacing));
    const qsizetype series = std::ssize(trace.samples.front().values);
    for (qsizetype index = heuristic * turn; index < inside.size(); index += turn * series) {
        paintMarker(painter, inside[index], {style, 3}, theme);
    }
}

void TracePlot::paintOverestimates(QPainter& painter, int heuristic, const Theme& theme) const {
    std::optional<QPointF> marked;
    for (const HeuristicTrace::Sample& sample : trace.samples) {
        const double value = sample.values[heuristic];
        const QPointF point = at(sample.movesMade, std::min(value, y.most));
        if (trace.overestimates(sample, heuristic) && (!marked || QLineF(*marked, point).length() > 11)) {
            paintOverestimateMark(painter, point, value > y.most, theme);
            marked = point;
        }
    }
}

void TracePlot::paintCursor(QPainter& painter, int movesMade, const Theme& theme) const {
    const double x = at(movesMade, 0).x();
    painter.setPen(QPen(theme.mutedText, 1));
    painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom() + 3));

    const QRectF row(area.left(), area.bottom() + 3, area.width(), 16);
    const QString text =
        (trace.isSampled() ? tr("sample after %1") : tr("after %1")).arg(Quantities::moves(movesMade));
    const QString start = tr("Start");
    const QString goal = tr("Goal");
    const QFontMetricsF metrics(painter.font());
    const double width = metrics.horizontalAdvance(text) + 2;
    const double left = std::max(row.left(), std::min(x - width / 2, row.right() - width));
    const bool namesStep = movesMade > 0 || trace.isSampled();
    if (!namesStep || left > row.left() + metrics.horizontalAdvance(start) + 8) {
        painter.drawText(row, Qt::AlignLeft | Qt::AlignVCenter, start);
    }
    if (left + width < row.right() - metrics.horizontalAdvance(goal) - 8) {
        painter.drawText(row, Qt::AlignRight | Qt::AlignVCenter, goal);
    }
    if (namesStep) {
        painter.setPen(theme.text);
        painter.drawText(QRectF(left, row.top(), width, row.height()), Qt::AlignCenter, text);
    }
}

} // namespace poppush
