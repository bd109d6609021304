// The one kind of chart: a value that holds its axes and series, so any thread may paint it on any QPainter.
// A user that adds marks of its own finds their places with plotIn() and place().
#pragma once

#include "app/render/charts/legend.h"

#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

namespace poppush {

struct ChartAxis {
    struct Tick {
        double value = 0;
        QString label;
        bool isStressed = false;
    };

    double least = 0;
    double most = 1;
    bool logarithmic = false;
    std::vector<Tick> ticks = {}; ///< Where labels under the plot collide, the later tick wins.
    QString title = {};           ///< Shown for the x axis only.

    /// Where a value lies, from 0 to 1, and the reverse.
    [[nodiscard]] double share(double value) const;
    [[nodiscard]] double valueAt(double share) const;
};

/// Covers the counts with round ticks. It is logarithmic where they lie far apart, so that the lower
/// ones do not flatten out.
ChartAxis countAxis(int least, int most, int mostSteps = 3);
/// Logarithmic, because most of what a search learns comes in its first moments.
ChartAxis timeAxis(double firstSeconds, double lastSeconds);
ChartAxis percentAxis(double whole);

struct Series {
    enum class Kind {
        Points,      ///< Joined by straight lines. Points and lines that coincide share their place.
        Curve,       ///< Too many for that: the curves of a chart take turns with their markers.
        Steps,       ///< Each value holds until the next. A dot ends the line.
        LastingSteps ///< And the last holds to the end of the axis.
    };
    struct Note {
        QString description;
        bool isPartial = false; ///< Rests on a part of the data, and gets a hollow marker.
    };

    QString name = {}; ///< Without one it is left out of the legend.
    Kind kind = Kind::Points;
    SeriesLook look = {};
    bool isReference = false;     ///< Lies under the others, and is paler.
    double lowering = 0;          ///< In pixels, so that equal steps run side by side.
    QList<QPointF> points = {};   ///< From left to right.
    std::vector<Note> notes = {}; ///< One for each point, or none.
};

struct Chart {
    static constexpr double textRow = 16;

    QString title;
    ChartAxis x;
    ChartAxis y;
    std::vector<Series> series;
    std::optional<int> stressedStyle; ///< All others are faded.
    double headroom = 10;             ///< Kept free above the plot.

    /// The area inside the axes. If it has no room, only the title is painted.
    [[nodiscard]] QRectF plotIn(const QRectF& bounds) const;
    [[nodiscard]] static bool hasRoom(const QRectF& plot) {
        return plot.height() >= textRow && plot.width() > 0;
    }
    /// Above the plot for a value that is off a linear scale.
    [[nodiscard]] QPointF place(const QRectF& plot, QPointF point) const;
    /// Of the points whose markers are at or next to `position`.
    [[nodiscard]] QStringList descriptionsAt(const QRectF& bounds, QPointF position) const;
    [[nodiscard]] QStringList descriptions(const std::function<bool(QPointF)>& isWanted) const;
    [[nodiscard]] Legend legend() const;
    void paint(QPainter& painter, const QRectF& bounds, const Theme& theme) const;

private:
    void paintSeries(QPainter& painter, const QRectF& plot, const Theme& theme) const;
};

} // namespace poppush
