#include "app/render/charts/step_chart.h"

#include "app/render/quantities.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr double lineHeight = 16;

/// The first of 1, 2, 5, 10, 20 ... that is at least `value`.
int roundUp(double value) {
    for (int power = 1;; power *= 10) {
        for (const int digit : {1, 2, 5}) {
            if (digit * power >= value) {
                return digit * power;
            }
        }
    }
}

void paintLegend(QPainter& painter, QPointF corner, const StepChart& chart, const Theme& theme) {
    for (const StepSeries& series : chart.series) {
        painter.setPen(QPen(series.colour, 2, series.style, Qt::FlatCap));
        painter.drawLine(corner + QPointF(0, lineHeight / 2), corner + QPointF(14, lineHeight / 2));
        const double width = QFontMetricsF(painter.font()).horizontalAdvance(series.name);
        painter.setPen(theme.mutedText);
        painter.drawText(QRectF(corner.x() + 19, corner.y(), width + 2, lineHeight), Qt::AlignVCenter,
                         series.name);
        corner.rx() += width + 32;
    }
}

void paintAxes(QPainter& painter, const QRectF& plot, const StepChart& chart, const Theme& theme) {
    paintValueAxis(painter, plot, chart.y, theme);
    // From the right, so that the end of the axis always has its label.
    double freeUntil = plot.right() + 4;
    for (auto tick = chart.x.ticks.rbegin(); tick != chart.x.ticks.rend(); ++tick) {
        const double width = QFontMetricsF(painter.font()).horizontalAdvance(tick->label);
        const double x = plot.left() + chart.x.share(tick->value) * plot.width();
        const double left = std::min(x - width / 2, plot.right() + 4 - width);
        if (left + width <= freeUntil + 0.01) {
            painter.drawText(QRectF(left, plot.bottom() + 5, width + 2, lineHeight), 0, tick->label);
            freeUntil = left - 8;
        }
    }
}

void paintSeries(QPainter& painter, const QRectF& plot, const StepChart& chart, const StepSeries& series) {
    QPolygonF line;
    for (const QPointF& point : series.points) {
        const double x = plot.left() + chart.x.share(point.x()) * plot.width();
        if (!line.isEmpty()) {
            line << QPointF(x, line.last().y());
        }
        line << QPointF(x, plot.bottom() - chart.y.share(point.y()) * plot.height());
    }
    if (line.isEmpty()) {
        return;
    }
    line << QPointF(plot.right(), line.last().y());
    painter.setPen(QPen(series.colour, 2, series.style, Qt::FlatCap, Qt::RoundJoin));
    painter.drawPolyline(line);
    painter.setPen(Qt::NoPen);
    painter.setBrush(series.colour);
    painter.drawEllipse(line.last(), 3.5, 3.5);
}

} // namespace

double ChartAxis::share(double value) const {
    const double within = std::clamp(value, least, most);
    return logarithmic ? std::log(within / least) / std::log(most / least)
                       : (within - least) / (most - least);
}

ChartAxis countAxis(int least, int most) {
    ChartAxis axis;
    const auto addTick = [&axis](int value) {
        axis.ticks.push_back({static_cast<double>(value), Quantities::number(value)});
    };
    axis.logarithmic = least > 0 && most / least >= 4;
    if (axis.logarithmic) {
        for (int value = roundUp(least / 2.5); axis.ticks.empty() || axis.ticks.back().value < most;
             value = roundUp(value + 1)) {
            if (roundUp(value + 1) > least) {
                addTick(value);
            }
        }
    } else {
        if (least == most) {
            least = std::max(0, least - 1);
            ++most;
        }
        const int step = roundUp((most - least) / 3.0);
        for (int value = least / step * step; value < most + step; value += step) {
            addTick(value);
        }
    }
    axis.least = axis.ticks.front().value;
    axis.most = axis.ticks.back().value;
    return axis;
}

ChartAxis timeAxis(double firstSeconds, double lastSeconds) {
    constexpr double shortestLabelled = 1e-4;
    ChartAxis axis;
    axis.logarithmic = true;
    axis.most = std::max(lastSeconds, shortestLabelled);
    axis.least = std::clamp(firstSeconds, axis.most / 1e5, axis.most / 10);
    for (int exponent = -4; std::pow(10, exponent) < axis.most; ++exponent) {
        if (const double value = std::pow(10, exponent); value >= axis.least) {
            axis.ticks.push_back({value, Quantities::duration(value)});
        }
    }
    axis.ticks.push_back({axis.most, Quantities::duration(lastSeconds)});
    return axis;
}

double labelWidthOf(const ChartAxis& axis) {
    const QFontMetricsF metrics(themeFont(11));
    double width = 0;
    for (const ChartAxis::Tick& tick : axis.ticks) {
        width = std::max(width, metrics.horizontalAdvance(tick.label));
    }
    return width;
}

void paintValueAxis(QPainter& painter, const QRectF& plot, const ChartAxis& axis, const Theme& theme) {
    double lastY = plot.bottom() + lineHeight;
    for (const auto& [value, label] : axis.ticks) {
        const double y = std::floor(plot.bottom() - axis.share(value) * plot.height()) + 0.5;
        if (lastY - y >= lineHeight - 3) {
            lastY = y;
            painter.setPen(theme.border);
            painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y));
            painter.setPen(theme.mutedText);
            painter.drawText(QRectF(plot.left() - 86, y - lineHeight / 2, 80, lineHeight),
                             Qt::AlignRight | Qt::AlignVCenter, label);
        }
    }
}

QRectF plotRect(const QRectF& bounds, const StepChart& chart) {
    return bounds.adjusted(labelWidthOf(chart.y) + 8, lineHeight + 9, -5, -lineHeight - 4);
}

void paintChart(QPainter& painter, const QRectF& bounds, const StepChart& chart, const Theme& theme) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(themeFont(11));
    const QRectF plot = plotRect(bounds, chart);
    paintLegend(painter, bounds.topLeft(), chart, theme);
    if (plot.height() < lineHeight) {
        return;
    }
    paintAxes(painter, plot, chart, theme);
    for (const StepSeries& series : chart.series) {
        paintSeries(painter, plot, chart, series);
    }
}

} // namespace poppush
