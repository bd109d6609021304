// The lines and markers of a Chart.
#include "app/render/charts/chart.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>
#include <functional>
#include <span>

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

/// A series in pixels.
struct PlacedSeries {
    const Series* series;
    QPolygonF points;
    QList<QLineF> strokes;
};

PlacedSeries placeSeries(const Chart& chart, const QRectF& plot, const Series& series) {
    QPolygonF points;
    for (const QPointF& point : series.points) {
        points << chart.place(plot, point) + QPointF(0, series.lowering);
    }
    if (series.kind == Series::Kind::LastingSteps) {
        points << QPointF(plot.right(), points.last().y());
    }
    const bool isStraight = series.kind == Series::Kind::Points || series.kind == Series::Kind::Curve;
    return {&series, points, isStraight ? linesThrough(points, plot.top() - 0.01) : stepsThrough(points)};
}

bool coincide(QPointF one, QPointF other) {
    return std::abs(one.x() - other.x()) < 0.01 && std::abs(one.y() - other.y()) < 1.5;
}

/// Where lines coincide, each keeps its share of the way.
QList<QLineF> ownShareOfStrokes(const PlacedSeries& own, std::span<const PlacedSeries> all) {
    QList<QLineF> strokes;
    for (const QLineF& stroke : own.strokes) {
        const auto runsAlong = [&](const PlacedSeries& other) {
            return other.series->kind == Series::Kind::Points &&
                   other.series->isReference == own.series->isReference &&
                   std::ranges::any_of(other.strokes, [&stroke](const QLineF& line) {
                       return coincide(line.p1(), stroke.p1()) && coincide(line.p2(), stroke.p2());
                   });
        };
        const auto before = static_cast<double>(std::count_if(all.data(), &own, runsAlong));
        const auto count = static_cast<double>(std::ranges::count_if(all, runsAlong));
        strokes << QLineF(stroke.pointAt(before / count), stroke.pointAt((before + 1) / count));
    }
    return strokes;
}

struct PointMarker {
    QPointF centre;
    SeriesLook look;
    bool isHollow = false;
};

/// Two lie one inside the other and keep their shapes. More are the slices of a disc.
void paintCoinciding(QPainter& painter, const std::vector<PointMarker>& markers, const Theme& theme) {
    const auto count = static_cast<int>(markers.size());
    const QPointF centre = markers.front().centre;
    for (int index = 0; index < count; ++index) {
        SeriesLook look = markers[index].look;
        if (count <= 2) {
            look.markerRadius = count == 1 ? look.markerRadius : index == 0 ? look.markerRadius + 1.4 : 2;
            look.paintMarker(painter, centre, theme, markers[index].isHollow);
        } else {
            const QPointF reach = QPointF(1, 1) * (look.markerRadius + 2.7);
            constexpr int fullTurn = 360 * 16;
            painter.setPen(markers[index].isHollow ? QPen(look.colour(theme), 1) : QPen(theme.card, 0.5));
            painter.setBrush(markers[index].isHollow ? theme.card : look.colour(theme));
            painter.drawPie(QRectF(centre - reach, centre + reach), fullTurn / 4 - index * fullTurn / count,
                            -fullTurn / count);
        }
    }
}

void paintPointMarkers(QPainter& painter, std::span<const PlacedSeries> all, const Theme& theme) {
    std::vector<std::vector<PointMarker>> places;
    for (const auto& [series, points, strokes] : all) {
        const bool hasMarkers = series->kind == Series::Kind::Points && series->look.markerRadius > 0;
        for (qsizetype index = 0; hasMarkers && index < points.size(); ++index) {
            const PointMarker marker{points[index], series->look,
                                     !series->notes.empty() && series->notes[index].isPartial};
            const auto place = std::ranges::find_if(places, [&marker](const auto& others) {
                return coincide(others.front().centre, marker.centre);
            });
            (place == places.end() ? places.emplace_back() : *place).push_back(marker);
        }
    }
    std::ranges::stable_sort(places, std::greater(),
                             [](const auto& markers) { return markers.size(); }); // Small on top.
    for (std::vector<PointMarker>& markers : places) {
        std::ranges::stable_sort(markers, std::greater(),
                                 [](const PointMarker& one) { return one.look.markerRadius; });
        paintCoinciding(painter, markers, theme);
    }
}

void paintLine(QPainter& painter, const QRectF& plot, const PlacedSeries& own,
               std::span<const PlacedSeries> all, const Theme& theme) {
    const SeriesLook& look = own.series->look;
    const Series::Kind kind = own.series->kind;
    paintStrokes(painter, kind == Series::Kind::Points ? ownShareOfStrokes(own, all) : own.strokes,
                 look.pen(theme));
    if (kind == Series::Kind::Curve) {
        const auto turn = static_cast<qsizetype>(std::ceil(12.0 * own.points.size() / plot.width()));
        for (qsizetype index = turn * (&own - all.data()); index < own.points.size();
             index += turn * std::ssize(all)) {
            if (look.markerRadius > 0 && own.points[index].y() >= plot.top() - 0.01) {
                look.paintMarker(painter, own.points[index], theme);
            }
        }
    } else if (kind != Series::Kind::Points) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(look.colour(theme));
        painter.drawEllipse(own.points.last(), 3.5, 3.5);
    }
}

} // namespace

void Chart::paintSeries(QPainter& painter, const QRectF& plot, const Theme& theme) const {
    for (const bool isInFront : {false, true}) {
        std::vector<PlacedSeries> layer;
        for (const Series& one : series) {
            if (!one.points.isEmpty() &&
                (stressedStyle.value_or(one.look.style) == one.look.style) == isInFront) {
                layer.push_back(placeSeries(*this, plot, one));
            }
        }
        std::ranges::stable_partition(layer, [](const PlacedSeries& one) { return one.series->isReference; });
        const double opacity = isInFront ? 1 : 0.12;
        for (const PlacedSeries& one : layer) {
            painter.setOpacity(one.series->isReference && !stressedStyle ? 0.6 : opacity);
            paintLine(painter, plot, one, layer, theme);
        }
        painter.setOpacity(opacity);
        paintPointMarkers(painter, layer, theme);
    }
}

} // namespace poppush
