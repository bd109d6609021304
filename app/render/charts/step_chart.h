// A small chart of whole numbers that change in steps, on any QPainter.
#pragma once

#include "app/render/theme.h"

#include <QList>
#include <QPointF>
#include <QRectF>
#include <QString>

#include <vector>

class QPainter;

namespace poppush {

struct ChartAxis {
    struct Tick {
        double value = 0;
        QString label;
    };

    double least = 0;
    double most = 1;
    bool logarithmic = false;
    std::vector<Tick> ticks;

    /// Where a value lies, from 0 to 1.
    [[nodiscard]] double share(double value) const;
};

/// Covers the counts with round ticks. It is logarithmic where they lie far apart, so that the lower
/// ones do not flatten out.
ChartAxis countAxis(int least, int most);

/// Logarithmic, because most of what a search learns comes in its first moments.
ChartAxis timeAxis(double firstSeconds, double lastSeconds);

struct StepSeries {
    QString name;
    QColor colour;
    Qt::PenStyle style = Qt::SolidLine;
    QList<QPointF> points; ///< Each value holds until the next, and the last to the end of the axis.
};

struct StepChart {
    ChartAxis x;
    ChartAxis y;
    std::vector<StepSeries> series;
};

/// The width of the axis's widest label.
double labelWidthOf(const ChartAxis& axis);

/// A line across the plot and a label on its left, for each tick that has room. Leaves the pen for labels.
void paintValueAxis(QPainter& painter, const QRectF& plot, const ChartAxis& axis, const Theme& theme);

/// Where paintChart() puts the plot, under the legend and inside the labels.
QRectF plotRect(const QRectF& bounds, const StepChart& chart);

void paintChart(QPainter& painter, const QRectF& bounds, const StepChart& chart, const Theme& theme);

} // namespace poppush
