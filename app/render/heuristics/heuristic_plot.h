// The lines and marks inside a TraceChart.
#pragma once

#include "app/render/charts/step_chart.h"
#include "core/teaching/heuristic_trace.h"

#include <QCoreApplication>

namespace poppush {

struct TracePlot {
    const HeuristicTrace& trace; ///< Of a plan with moves.
    QRectF area;
    ChartAxis y;

    void paintGround(QPainter& painter, const Theme& theme) const;
    void paintHeuristic(QPainter& painter, int heuristic, bool isStressed, const Theme& theme) const;
    void paintMovesLeft(QPainter& painter, const Theme& theme) const;
    void paintOverestimates(QPainter& painter, int heuristic, const Theme& theme) const;
    void paintCursor(QPainter& painter, int movesMade, const Theme& theme) const;

    /// Above the area for a value that is off the scale.
    [[nodiscard]] QPointF at(double movesMade, double value) const;

    Q_DECLARE_TR_FUNCTIONS(TracePlot)
};

/// As paintMarker() takes it. None is a triangle, which is the mark of an overestimate.
int markerStyleOf(int heuristic);

/// Hollow where the value is off the scale.
void paintOverestimateMark(QPainter& painter, QPointF centre, bool isHollow, const Theme& theme);

} // namespace poppush
