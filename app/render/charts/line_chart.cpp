#include "app/render/charts/line_chart.h"

#include <QPainter>

#include <algorithm>

namespace poppush {
namespace {

constexpr double textRow = 16;

class Plot {
public:
    Plot(const QRectF& bounds, const LineChart& chart) : chart_(chart) {
        area = bounds.adjusted(labelWidthOf(chart.y) + 8, textRow + 16, -2, -2 * textRow - 8);
        for (const LineSeries& series : chart.series) {
            if (std::ranges::find(styles_, series.style) == styles_.end()) {
                styles_.push_back(series.style);
            }
        }
    }

    [[nodiscard]] double placeWidth() const {
        return area.width() / std::max<qsizetype>(1, chart_.places.size());
    }
    [[nodiscard]] double x(int place) const { return area.left() + (place + 0.5) * placeWidth(); }
    [[nodiscard]] double y(double value) const {
        return area.bottom() - chart_.y.share(value) * area.height();
    }

    [[nodiscard]] QPointF at(const LineSeries& series, const LinePoint& point) const {
        const double count = std::ssize(styles_);
        const double rank = std::ranges::find(styles_, series.style) - styles_.begin();
        const double shift = std::min(14.0, 0.7 * placeWidth() / count);
        const double beside = series.isReference ? std::min(7.0, 0.15 * placeWidth()) : 0;
        return {x(point.place) + (rank - (count - 1) / 2) * shift + beside, y(point.value)};
    }

    QRectF area;

private:
    const LineChart& chart_;
    std::vector<int> styles_;
};

void paintAxes(QPainter& painter, const Plot& plot, const LineChart& chart, const Theme& theme) {
    const QRectF& area = plot.area;
    paintValueAxis(painter, area, chart.y, theme);
    double freeFrom = area.left() - 20;
    for (int place = 0; place < chart.places.size(); ++place) {
        const double width = QFontMetricsF(painter.font()).horizontalAdvance(chart.places[place]);
        if (const double left = plot.x(place) - width / 2; left >= freeFrom) {
            painter.drawText(QRectF(left, area.bottom() + 7, width + 2, textRow), 0, chart.places[place]);
            freeFrom = left + width + 6;
        }
    }
    painter.drawText(QRectF(area.left(), area.bottom() + textRow + 8, area.width(), textRow),
                     Qt::AlignCenter, chart.placesTitle);
}

void paintSeries(QPainter& painter, const Plot& plot, const LineSeries& series, const Theme& theme) {
    QPolygonF line;
    for (const LinePoint& point : series.points) {
        line << plot.at(series, point);
    }
    const QColor colour = markerColour(series.style, theme);
    painter.setPen(series.isReference ? QPen(colour, 1, Qt::DashLine) : QPen(colour, 1.6));
    painter.drawPolyline(line);
    const double radius = series.isReference ? 2.3 : 3.8;
    for (const LinePoint& point : series.points) {
        paintMarker(painter, plot.at(series, point), {series.style, radius, point.isPartial}, theme);
    }
}

} // namespace

void paintChart(QPainter& painter, const QRectF& bounds, const LineChart& chart, const Theme& theme) {
    const Plot plot(bounds, chart);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(themeFont(13, QFont::DemiBold));
    painter.setPen(theme.text);
    painter.drawText(bounds, Qt::AlignTop, chart.title);
    painter.setFont(themeFont(11));
    if (plot.area.height() >= textRow) {
        paintAxes(painter, plot, chart, theme);
        // References lie under the rest, and the stressed series on top.
        for (const bool isInFront : {false, true}) {
            for (const bool isReference : {true, false}) {
                painter.setOpacity(!isInFront ? 0.12 : isReference && !chart.stressedStyle ? 0.6 : 1);
                for (const LineSeries& series : chart.series) {
                    if (series.isReference == isReference &&
                        (chart.stressedStyle.value_or(series.style) == series.style) == isInFront) {
                        paintSeries(painter, plot, series, theme);
                    }
                }
            }
        }
    }
    painter.restore();
}

std::vector<const LinePoint*> pointsAt(const QRectF& bounds, const LineChart& chart, QPointF position) {
    const Plot plot(bounds, chart);
    std::vector<const LinePoint*> near;
    for (const LineSeries& series : chart.series) {
        for (const LinePoint& point : series.points) {
            if (QLineF(plot.at(series, point), position).length() <= 8) {
                near.push_back(&point);
            }
        }
    }
    return near;
}

} // namespace poppush
