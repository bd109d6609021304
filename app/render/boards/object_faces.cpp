#include "app/render/boards/object_faces.h"

#include "app/render/fitted_name.h"

#include <QPainter>

#include <algorithm>

namespace poppush {
namespace {

constexpr int smallestNameSize = 9;
/// Wider objects keep room for a tick beside their name.
constexpr double narrowestTicked = 60;

double tickUnit(const QRectF& rect) {
    return std::min(rect.height() * 0.2, rect.width() * 0.055);
}

} // namespace

void paintLabel(QPainter& painter, const QRectF& rect, const ObjectStyle& style, const QFont& font) {
    const double side = rect.width() > narrowestTicked ? tickUnit(rect) * 3.2 : rect.width() * 0.03;
    painter.setPen(style.ink);
    paintName(painter, rect.adjusted(side, 1, -side, -1), style.name, font, style.forks);
}

void paintTick(QPainter& painter, QPointF centre, double unit, const QColor& ink) {
    painter.setPen(QPen(ink, std::max(1.3, unit * 0.38), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QPolygonF({centre + QPointF(-1, 0) * unit, centre + QPointF(-0.3, 0.7) * unit,
                                    centre + QPointF(1, -0.7) * unit}));
}

int numberingStep(double pitch, double room) {
    for (const int step : {1, 2, 5, 10, 20, 50}) {
        if (step * pitch >= room) {
            return step;
        }
    }
    return 100;
}

ObjectFaces::ObjectFaces(QSizeF size) {
    const double byHeight = std::max(size.height() * 0.46, std::min(size.height() * 0.85, 12.0));
    const double byWidth = std::max(size.width() * 0.55, size.width() < 14 ? 0 : 11.0);
    const int nameSize = static_cast<int>(std::min(byHeight, byWidth));
    showsNames_ = nameSize >= smallestNameSize;
    showsTicks_ = showsNames_ && size.width() > narrowestTicked;
    font_ = themeFont(std::max(nameSize, smallestNameSize), QFont::DemiBold);
}

void ObjectFaces::paint(QPainter& painter, const QRectF& rect, const ObjectStyle& style,
                        bool isSettled) const {
    if (showsNames_) {
        paintLabel(painter, rect, style, font_);
    }
    if (showsTicks_ && isSettled) {
        const double unit = tickUnit(rect);
        paintTick(painter, {rect.right() - unit * 2, rect.center().y()}, unit, style.ink);
    }
}

} // namespace poppush
