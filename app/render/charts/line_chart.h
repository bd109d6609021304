// Many series over a row of named places, on any QPainter. A series is told by its marker as well as its
// colour, and each is shifted a little sideways, so that equal values do not hide one another.
#pragma once

#include "app/render/charts/marker.h"
#include "app/render/charts/step_chart.h"

#include <QStringList>

#include <optional>

namespace poppush {

struct LinePoint {
    int place = 0; ///< An index into LineChart::places.
    double value = 0;
    bool isPartial = false; ///< Rests on a part of the data, and gets a hollow marker.
    QString description;
};

struct LineSeries {
    int style = 0;            ///< As in paintMarker(). A reference shares it with the series that it is for.
    bool isReference = false; ///< Dashed, with small markers.
    std::vector<LinePoint> points;
};

struct LineChart {
    QString title;
    QString placesTitle;
    QStringList places;
    ChartAxis y;
    std::vector<LineSeries> series;
    std::optional<int> stressedStyle; ///< All others are faded.
};

void paintChart(QPainter& painter, const QRectF& bounds, const LineChart& chart, const Theme& theme);

/// The points whose markers are at or next to `position`.
std::vector<const LinePoint*> pointsAt(const QRectF& bounds, const LineChart& chart, QPointF position);

} // namespace poppush
