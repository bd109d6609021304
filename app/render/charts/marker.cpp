#include "app/render/charts/marker.h"

#include <QPainter>

#include <cmath>
#include <numbers>

namespace poppush {
namespace {

/// Corners around a centre, by turns at the outer and the inner radius. The radii even out the areas.
struct Shape {
    int corners;
    double turnDegrees;
    double outer;
    double inner;
};

// Seven shapes against eight hues, so that series of one colour differ in shape.
constexpr std::array shapes{Shape{24, 0, 1, 1},     Shape{4, 45, 1.25, 1.25},  Shape{3, 0, 1.35, 1.35},
                            Shape{4, 0, 1.3, 1.3},  Shape{3, 180, 1.35, 1.35}, Shape{10, 0, 1.45, 0.7},
                            Shape{8, 45, 1.55, 0.6}};

} // namespace

QColor markerColour(int style, const Theme& theme) {
    QColor colour = theme.hues[style % theme.hues.size()];
    // A thin line in one of the deep hues would sink into a dark card.
    while (theme.card.lightness() < 80 && contrast(colour, theme.card) < 3.5) {
        colour = colour.lighter(110);
    }
    return colour;
}

void paintMarker(QPainter& painter, QPointF centre, const Marker& marker, const Theme& theme) {
    const Shape& shape = shapes[marker.style % shapes.size()];
    QPolygonF outline;
    for (int corner = 0; corner < shape.corners; ++corner) {
        const double angle = (shape.turnDegrees + 360.0 * corner / shape.corners) * std::numbers::pi / 180;
        const double radius = marker.radius * (corner % 2 == 0 ? shape.outer : shape.inner);
        outline << centre + radius * QPointF(std::sin(angle), -std::cos(angle));
    }
    const QColor colour = markerColour(marker.style, theme);
    painter.setPen(QPen(colour, 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(marker.isHollow ? theme.card : colour);
    painter.drawPolygon(outline);
}

} // namespace poppush
