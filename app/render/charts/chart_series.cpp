// The lines and markers of a Chart.
#include "app/render/charts/chart.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

/// A column of pixels gets one upright stroke over all its values, so a long plan is quick to draw.
QList<QLineF> stepsThrough(const QPolygonF& points) {
    QList<QLineF> strokes;
    for (auto first = points.begin(); first + 1 < points.end();) {
        const double columnEnd = first[1].x() + 1;
        const auto end =
            std::find_if(first + 1, points.end(), [=](QPointF point) { return point.x() > columnEnd; });
        const auto [top, bottom] = std::ranges::minmax_element(first, end, {}, &QPointF::y);
        const double x = end[-1].x();
        const bool rises = top > bottom;
        strokes << QLineF(*first, {x, first->y()})
                << QLineF(x, (rises ? bottom : top)->y(), x, (rises ? top : bottom)->y());
        first = end - 1;
    }
    return strokes;
}

/// Cut where they leave the scale, since SVG has no clipping.
QList<QLineF> linesThrough(const QPolygonF& points, double top) {
    QList<QLineF> strokes;
    for (qsizetype index = 1; index < points.size(); ++index) {
        const QLineF line(points[index - 1], points[index]);
        const auto inside = [&](QPointF end) {
            return end.y() >= top ? end : line.pointAt((top - line.y1()) / line.dy());
        };
        if (std::max(line.y1(), line.y2()) >= top) {
            strokes << QLineF(inside(line.p1()), inside(line.p2()));
        }
    }
    return strokes;
}

void paintStrokes(QPainter& painter, const QList<QLineF>& strokes, const QPen& pen) {
    // One path has even dashes and opacity, but is slow to stroke where it crosses itself often.
    constexpr int mostInOnePath = 400;
    QPainterPath path;
    for (qsizetype index = 0; index < strokes.size(); ++index) {
        if (path.isEmpty() || path.currentPosition() != strokes[index].p1()) {
            path.moveTo(strokes[index].p1());
        }
        path.lineTo(strokes[index].p2());
        if (strokes.size() > mostInOnePath || index + 1 == strokes.size()) {
            painter.strokePath(path, pen);
            path.clear();
        }
    }
}

void paintOneSeries(QPainter& painter, const Chart& chart, const QRectF& plot, const Series& series,
                    const Theme& theme) {
    using enum Series::Kind;
    QPolygonF points;
    for (const QPointF& point : series.points) {
        points << chart.place(plot, point) + series.offset;
    }
    if (series.kind == LastingSteps) {
        points << QPointF(plot.right(), points.last().y());
    }
    if (series.kind == Steps || series.kind == LastingSteps) {
        paintStrokes(painter, stepsThrough(points), series.look.pen(theme));
        painter.setPen(Qt::NoPen);
        painter.setBrush(series.look.colour(theme));
        painter.drawEllipse(points.last(), 3.5, 3.5);
        return;
    }
    const double top = plot.top() - 0.01;
    paintStrokes(painter, linesThrough(points, top), series.look.pen(theme));
    const bool takesTurns = series.kind == Curve;
    const qsizetype turn =
        takesTurns ? static_cast<qsizetype>(std::ceil(12.0 * points.size() / plot.width())) : 0;
    for (qsizetype index = turn * (&series - chart.series.data()); index < points.size();
         index += takesTurns ? turn * std::ssize(chart.series) : 1) {
        if (series.look.markerRadius > 0 && points[index].y() >= top) {
            series.look.paintMarker(painter, points[index], theme,
                                    !series.notes.empty() && series.notes[index].isPartial);
        }
    }
}

} // namespace

void Chart::paintSeries(QPainter& painter, const QRectF& plot, const Theme& theme) const {
    for (const bool isInFront : {false, true}) {
        for (const bool isReference : {true, false}) {
            painter.setOpacity(!isInFront ? 0.12 : isReference && !stressedStyle ? 0.6 : 1);
            for (const Series& one : series) {
                if (one.isReference == isReference && !one.points.isEmpty() &&
                    (stressedStyle.value_or(one.look.style) == one.look.style) == isInFront) {
                    paintOneSeries(painter, *this, plot, one, theme);
                }
            }
        }
    }
}

} // namespace poppush
