// Curved arrows between the objects of a board. Each takes the bend that covers the least of the names, the
// badges and the arrows before it.
#pragma once

#include "app/render/theme.h"

#include <QPolygonF>

#include <vector>

class QPainter;

namespace poppush {

class CycleArrows {
public:
    CycleArrows(QPainter& painter, const Theme& theme, bool namesAreShort)
        : painter_(painter), theme_(theme), namesAreShort_(namesAreShort) {}

    void avoid(const QRectF& area) { avoided_.push_back(area); }
    /// The part of an object in which its name stands.
    [[nodiscard]] QRectF nameArea(const QRectF& place) const;
    /// Between two objects' places. Nothing is drawn if one is empty.
    void paint(const QRectF& from, const QRectF& to, bool goesBothWays);

private:
    [[nodiscard]] QPolygonF clearestCurve(const QRectF& from, const QRectF& to) const;
    [[nodiscard]] bool isAvoided(QPointF point) const;

    QPainter& painter_;
    const Theme& theme_;
    bool namesAreShort_;
    std::vector<QRectF> avoided_;
    QPolygonF drawn_;
};

} // namespace poppush
