#include "app/render/heuristics/heuristic_chart.h"

#include "app/render/charts/marker.h"
#include "app/render/heuristics/heuristic_plot.h"
#include "app/render/heuristics/share_words.h"
#include "app/render/quantities.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr double traceRow = 16;
constexpr double keyWidth = 14;

int heuristicCount() {
    return static_cast<int>(heuristics().size());
}

} // namespace

TraceChart::TraceChart(std::shared_ptr<const HeuristicTrace> trace, int chosen, int movesMade)
    : trace_(std::move(trace)), chosen_(chosen), sample_(&trace_->sampleAt(movesMade)) {}

QStringList TraceChart::legend() const {
    QStringList entries{
        tr("Moves left: %1")
            .arg(trace_->planLength ? Quantities::number(length() - sample_->movesMade) : tr("?"))};
    for (int index = 0; index < heuristicCount(); ++index) {
        entries << tr("%1: %2").arg(ShareWords::shortName(heuristics()[index]),
                                    Quantities::brief(sample_->values[index]));
    }
    return entries;
}

QString TraceChart::verdict() const {
    if (length() == 0) {
        return trace_->planLength ? QString() : tr("Solve to see them along a plan.");
    }
    const QString count = Quantities::number(std::ssize(trace_->samples));
    const bool isSampled = trace_->isSampled();
    QStringList findings;
    for (int index = 0; index < heuristicCount(); ++index) {
        if (const int times = trace_->overestimateCount(index); times > 0) {
            findings << (isSampled ? tr("%1 overestimates at %2 of %3 sampled steps.")
                                   : tr("%1 overestimates at %2 of %3 steps."))
                            .arg(ShareWords::shortName(heuristics()[index]), Quantities::number(times),
                                 count);
        }
    }
    const QString none = isSampled ? tr("No value exceeds the moves left, in %1 sampled steps.")
                                   : tr("No value exceeds the moves left, in %1 steps.");
    return findings.isEmpty() ? none.arg(count) : findings.join(' ');
}

/// DBHn can be a hundred times the rest, and would flatten them.
ChartAxis TraceChart::valueAxis() const {
    int highest = std::max(1, length());
    int highestOfAll = highest;
    for (const HeuristicTrace::Sample& sample : trace_->samples) {
        highest = std::max(highest, sample.values[chosen_]);
        highestOfAll = std::max(highestOfAll, std::ranges::max(sample.values));
    }
    highest = highestOfAll <= 2 * length() ? highestOfAll : std::max(highest, length() + length() / 4);
    ChartAxis axis = countAxis(0, highest);
    axis.most = highest;
    std::erase_if(axis.ticks, [highest](const ChartAxis::Tick& tick) { return tick.value > highest; });
    return axis;
}

/// Wide enough for every step's values, so that the legend holds still as the plan plays.
QSizeF TraceChart::legendCell(const QRectF& bounds) const {
    const QFontMetricsF metrics(themeFont(11, QFont::DemiBold));
    double widest = 0;
    for (const QString& entry : TraceChart(trace_, chosen_, 0).legend()) {
        widest = std::max(widest, metrics.horizontalAdvance(entry));
    }
    const int fitting = static_cast<int>(bounds.width() / (widest + keyWidth + 6));
    const int columns = fitting > heuristicCount() ? heuristicCount() + 1 : std::clamp(fitting, 1, 3);
    return {bounds.width() / columns, traceRow};
}

double TraceChart::legendHeight(const QRectF& bounds) const {
    return traceRow *
           std::ceil((heuristicCount() + 1) / std::round(bounds.width() / legendCell(bounds).width()));
}

QRectF TraceChart::plotIn(const QRectF& bounds) const {
    return bounds.adjusted(labelWidthOf(valueAxis()) + 8, legendHeight(bounds) + 10, -5, -2 * traceRow - 4);
}

void TraceChart::paintLegend(QPainter& painter, const QRectF& bounds, const Theme& theme) const {
    const QStringList entries = legend();
    QRectF cell(bounds.topLeft(), legendCell(bounds));
    for (int index = -1; index < heuristicCount(); ++index) {
        const QPointF key(cell.left() + 5, cell.center().y());
        if (index < 0) {
            painter.setPen(QPen(theme.text, 1.6, Qt::DashLine, Qt::FlatCap));
            painter.drawLine(key - QPointF(5, 0), key + QPointF(6, 0));
        } else {
            paintMarker(painter, key, {markerStyleOf(index), 3}, theme);
        }
        const bool isOver = index >= 0 && trace_->overestimates(*sample_, index);
        painter.setFont(themeFont(11, index == chosen_ ? QFont::DemiBold : QFont::Normal));
        painter.setPen(isOver ? theme.bad : theme.text);
        QRectF written;
        painter.drawText(cell.adjusted(keyWidth, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                         entries[index + 1], &written);
        if (isOver) {
            paintOverestimateMark(painter, {written.right() + 8, key.y()}, false, theme);
        }
        cell.translate(cell.width(), 0);
        if (cell.right() > bounds.right() + 1) {
            cell.moveTo(bounds.left(), cell.bottom());
        }
    }
}

void TraceChart::paint(QPainter& painter, const QRectF& bounds, const Theme& theme) const {
    if (bounds.isEmpty()) {
        return;
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintLegend(painter, bounds, theme);
    painter.setFont(themeFont(11));
    QRectF footer(bounds.left(), bounds.top() + legendHeight(bounds) + 4, bounds.width(), traceRow);
    if (const TracePlot plot{*trace_, plotIn(bounds), valueAxis()};
        length() > 0 && plot.area.height() >= traceRow) {
        plot.paintGround(painter, theme);
        plot.paintCursor(painter, sample_->movesMade, theme);
        for (int turn = 1; turn <= heuristicCount(); ++turn) { // The chosen one comes last.
            plot.paintHeuristic(painter, (chosen_ + turn) % heuristicCount(), turn == heuristicCount(),
                                theme);
        }
        plot.paintMovesLeft(painter, theme);
        for (int index = 0; index < heuristicCount(); ++index) {
            plot.paintOverestimates(painter, index, theme);
        }
        footer.moveBottom(bounds.bottom());
    }
    for (int index = 0; index < heuristicCount(); ++index) {
        if (trace_->overestimateCount(index) > 0) {
            paintOverestimateMark(painter, {bounds.left() + 5, footer.center().y()}, false, theme);
            footer.setLeft(bounds.left() + keyWidth);
        }
    }
    painter.setPen(theme.mutedText);
    painter.drawText(footer, Qt::AlignVCenter,
                     QFontMetricsF(painter.font()).elidedText(verdict(), Qt::ElideRight, footer.width()));
    painter.restore();
}

Figure TraceChart::figure() const {
    return {tr("Heuristics along the plan"), QSizeF(640, 360),
            [chart = *this](QPainter& painter, const QRectF& bounds, const Theme& theme) {
                chart.paint(painter, bounds.adjusted(14, 12, -14, -12), theme);
            }};
}

std::optional<int> TraceChart::stepAt(const QRectF& bounds, QPointF point) const {
    const QRectF plot = plotIn(bounds);
    if (length() == 0 || plot.height() < traceRow || point.y() < plot.top() - 6 ||
        point.y() > plot.bottom() + traceRow) {
        return std::nullopt;
    }
    const double share = std::clamp((point.x() - plot.left()) / plot.width(), 0.0, 1.0);
    return trace_->samples[std::lround(share * static_cast<double>(trace_->samples.size() - 1))].movesMade;
}

} // namespace poppush
