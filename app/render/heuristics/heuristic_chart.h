// One heuristic, or every one, against the moves left along a plan, on any QPainter. The legend doubles as a
// table of the values at one step.
#pragma once

#include "app/render/charts/chart.h"
#include "app/render/figure.h"
#include "core/teaching/heuristic_samples.h"

#include <QCoreApplication>

#include <memory>

namespace poppush {

class HeuristicChart {
    Q_DECLARE_TR_FUNCTIONS(HeuristicChart)

public:
    /// `chosen` is one of `values->applying`. Its line is stressed, and the scale always holds it.
    HeuristicChart(std::shared_ptr<const HeuristicSamples> values, int chosen, int movesMade,
                   bool showsAll = true);

    void paint(QPainter& painter, const QRectF& bounds, const Theme& theme) const;
    [[nodiscard]] Figure figure() const;
    /// The sampled step nearest to a point of the plot; nothing outside it.
    [[nodiscard]] std::optional<int> stepAt(const QRectF& bounds, QPointF point) const;

    /// "Moves left: 9", then "DBH1: 4" and so on.
    [[nodiscard]] QStringList legend() const { return valuesAt(*sample_); }
    /// What the chart proves.
    [[nodiscard]] QString verdict() const;

private:
    [[nodiscard]] int length() const { return values_->planLength.value_or(0); }
    [[nodiscard]] QString nameOf(int heuristic) const;
    [[nodiscard]] QStringList valuesAt(const HeuristicSamples::Sample& sample) const;
    [[nodiscard]] Legend valueTable() const;
    [[nodiscard]] Chart chart() const;
    [[nodiscard]] QRectF chartBounds(const QRectF& bounds) const;
    void paintPlot(QPainter& painter, const QRectF& bounds, const Theme& theme) const;

    std::shared_ptr<const HeuristicSamples> values_;
    int chosen_;
    std::vector<int> shown_; ///< Of those that apply.
    const HeuristicSamples::Sample* sample_;
};

} // namespace poppush
