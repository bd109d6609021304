#include "app/render/charts/chart.h"

#include "app/render/quantities.h"
#include "app/render/type_setter.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr double titleHeight = 22;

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

double labelWidth(const ChartAxis::Tick& tick) {
    return QFontMetricsF(themeFont(11)).horizontalAdvance(tick.label) + 1;
}

void paintYAxis(QPainter& painter, const QRectF& plot, const ChartAxis& axis, const Theme& theme) {
    double lastY = plot.bottom() + Chart::textRow;
    for (const ChartAxis::Tick& tick : axis.ticks) {
        const double y = std::floor(plot.bottom() - axis.share(tick.value) * plot.height()) + 0.5;
        if (lastY - y >= Chart::textRow - 3) {
            lastY = y;
            painter.setPen(theme.border);
            painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y));
            TypeSetter(painter, theme.mutedText, 11)
                .line({plot.left() - 86, y - Chart::textRow / 2, 80, Chart::textRow}, tick.label,
                      Qt::AlignRight);
        }
    }
}

void paintXAxis(QPainter& painter, const QRectF& plot, const ChartAxis& axis, const Theme& theme) {
    const QRectF row(plot.left(), plot.bottom() + 6, plot.width(), Chart::textRow);
    std::vector<QRectF> taken;
    for (auto tick = axis.ticks.rbegin(); tick != axis.ticks.rend(); ++tick) {
        const double width = labelWidth(*tick);
        const double centred = plot.left() + axis.share(tick->value) * plot.width() - width / 2;
        const double left = std::max(plot.left() - 12, std::min(centred, plot.right() + 5 - width));
        const QRectF room(left, row.top(), width, row.height());
        if (std::ranges::none_of(taken, [&room](const QRectF& other) { return other.intersects(room); })) {
            taken.push_back(room.adjusted(-6, 0, 6, 0));
            TypeSetter(painter, tick->isStressed ? theme.text : theme.mutedText, 11)
                .line(room.adjusted(-4, 0, 4, 0), tick->label, Qt::AlignHCenter);
        }
    }
    TypeSetter(painter, theme.mutedText, 11)
        .line(row.translated(0, row.height()), axis.title, Qt::AlignHCenter);
}

} // namespace

double ChartAxis::share(double value) const {
    const double within = std::clamp(value, least, most);
    return logarithmic ? std::log(within / least) / std::log(most / least)
                       : (within - least) / (most - least);
}

double ChartAxis::valueAt(double share) const {
    return logarithmic ? least * std::pow(most / least, share) : std::lerp(least, most, share);
}

ChartAxis countAxis(int least, int most, int mostSteps) {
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
        const int step = roundUp(static_cast<double>(most - least) / mostSteps);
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

ChartAxis percentAxis(double whole) {
    ChartAxis axis{.most = whole};
    for (const int percent : {0, 25, 50, 75, 100}) {
        axis.ticks.push_back({whole * percent / 100, Quantities::tr("%1%").arg(percent)});
    }
    return axis;
}

QRectF Chart::plotIn(const QRectF& bounds) const {
    double labels = 0;
    for (const ChartAxis::Tick& tick : y.ticks) {
        labels = std::max(labels, labelWidth(tick));
    }
    return bounds.adjusted(labels + 8, (title.isEmpty() ? 0 : titleHeight) + headroom, -6,
                           -(x.title.isEmpty() ? 1 : 2) * textRow - 6);
}

QPointF Chart::place(const QRectF& plot, QPointF point) const {
    // Not clamped at the top, so that a line leaves the scale at its true slope.
    const double height = y.logarithmic ? y.share(point.y()) : (point.y() - y.least) / (y.most - y.least);
    return {plot.left() + x.share(point.x()) * plot.width(), plot.bottom() - height * plot.height()};
}

QStringList Chart::descriptionsAt(const QRectF& bounds, QPointF position) const {
    const QRectF plot = plotIn(bounds);
    return descriptions([&](QPointF point) { return QLineF(place(plot, point), position).length() <= 8; });
}

QStringList Chart::descriptions(const std::function<bool(QPointF)>& isWanted) const {
    QStringList found;
    for (const Series& one : series) {
        for (int index = 0; index < std::ssize(one.notes); ++index) {
            if (isWanted(one.points[index])) {
                found << one.notes[index].description;
            }
        }
    }
    return found;
}

Legend Chart::legend() const {
    Legend names;
    for (const Series& one : series) {
        if (!one.name.isEmpty()) {
            names.entries.push_back({one.name, one.look});
        }
    }
    return names;
}

void Chart::paint(QPainter& painter, const QRectF& bounds, const Theme& theme) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    TypeSetter(painter, theme.text, 13, QFont::DemiBold)
        .line({bounds.topLeft(), QSizeF(bounds.width(), 17)}, title);
    if (const QRectF plot = plotIn(bounds); hasRoom(plot)) {
        paintYAxis(painter, plot, y, theme);
        paintXAxis(painter, plot, x, theme);
        paintSeries(painter, plot, theme);
    }
    painter.restore();
}

} // namespace poppush
