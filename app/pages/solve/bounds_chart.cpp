#include "app/pages/solve/bounds_chart.h"

#include "app/render/quantities.h"
#include "app/widgets/appearance.h"

#include <QPainter>

#include <algorithm>

namespace poppush {
namespace {

void paintBounds(QPainter& painter, const QRectF& bounds, const Chart& chart, const Theme& theme) {
    const Legend legend{chart.legend().entries, 11, 18, 0};
    legend.paint(painter, bounds, theme);
    chart.paint(painter, bounds.adjusted(0, legend.heightIn(bounds.width()) - 3, 0, 0), theme);
}

} // namespace

BoundsChart::BoundsChart(QWidget* parent) : QWidget(parent) {
    setMinimumHeight(84);
    setAccessibleName(tr("Bounds on the shortest plan over time"));
}

void BoundsChart::setRecord(const SearchRecord& record, const LengthBounds& known) {
    chart_ = {};
    setAccessibleDescription({});
    update();
    if (record.boundChanges.empty()) {
        return;
    }
    const Progress& latest = record.latest;
    Series lower{(latest.lowerBound < known.lower ? tr("This run’s bound %1") : tr("Lower bound %1"))
                     .arg(Quantities::number(latest.lowerBound)),
                 Series::Kind::LastingSteps,
                 {.ink = &Theme::accent}};
    Series best{(latest.bestLength > known.best ? tr("This run’s plan %1") : tr("Best plan %1"))
                    .arg(Quantities::number(latest.bestLength.value_or(0))),
                Series::Kind::LastingSteps,
                {.style = 1, .isDashed = true}};
    int least = latest.lowerBound;
    int most = latest.lowerBound;
    for (const Progress& change : record.boundChanges) {
        // A bound of 0 says nothing, and would squeeze the rest of the chart.
        if (change.lowerBound > 0 || latest.lowerBound == 0) {
            lower.points << QPointF(change.statistics.seconds, change.lowerBound);
            least = std::min(least, change.lowerBound);
        }
        if (change.bestLength) {
            best.points << QPointF(change.statistics.seconds, *change.bestLength);
            most = std::max(most, *change.bestLength);
        }
    }
    chart_.x = timeAxis(record.boundChanges.front().statistics.seconds, latest.statistics.seconds);
    chart_.y = countAxis(least, most);
    chart_.series.push_back(lower);
    if (!best.points.isEmpty()) {
        chart_.series.push_back(best);
    }
    setAccessibleDescription(best.points.isEmpty() ? lower.name : tr("%1, %2").arg(lower.name, best.name));
}

std::optional<Figure> BoundsChart::figure() const {
    if (chart_.series.empty()) {
        return std::nullopt;
    }
    return Figure{tr("Bounds over time"), QSizeF(480, 270),
                  [chart = chart_](QPainter& painter, const QRectF& bounds, const Theme& theme) {
                      paintBounds(painter, bounds.adjusted(14, 12, -14, -12), chart, theme);
                  }};
}

void BoundsChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!chart_.series.empty()) {
        paintBounds(painter, rect(), chart_, screenTheme());
    }
}

} // namespace poppush
