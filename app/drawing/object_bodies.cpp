#include "app/drawing/object_bodies.h"

#include <QPaintEngine>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr int fewestCrowdedSlots = 150;

bool isCrowded(const BoardLayout& layout) {
    const BoardLayout::Range stacks = layout.visibleStacks();
    const BoardLayout::Range heights = layout.visibleHeights();
    return (stacks.end - stacks.first) * (heights.end - heights.first) >= fewestCrowdedSlots;
}

bool paintsWholePixels(const QPainter& painter) {
    const double ratio = painter.device()->devicePixelRatioF();
    return painter.paintEngine()->type() == QPaintEngine::Raster && ratio == std::floor(ratio) &&
           !painter.worldTransform().isScaling();
}

QImage cornersOf(QSize size, double pixelRatio, const QColor& background) {
    QImage image(size * pixelRatio, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(background);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setCompositionMode(QPainter::CompositionMode_Clear);
    paintBody(painter, QRectF(QPointF(), size), background);
    return image;
}

} // namespace

double cornerRadius(const QRectF& rect) {
    return std::min({rect.height() * 0.16, rect.width() * 0.16, 8.0});
}

void paintBody(QPainter& painter, const QRectF& rect, const QColor& fill) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect, cornerRadius(rect), cornerRadius(rect));
}

ObjectBodies::ObjectBodies(QPainter& painter, const BoardLayout& layout, const QColor& background)
    : painter_(painter), isRounded_(cornerRadius(layout.objectRect({})) >= 2) {
    if (isRounded_ && isCrowded(layout) && paintsWholePixels(painter)) {
        corners_ = cornersOf(layout.objectSize().toSize(), painter.device()->devicePixelRatioF(), background);
    }
    painter.setRenderHint(QPainter::Antialiasing, isRounded_);
}

void ObjectBodies::paint(const QRectF& rect, const QColor& fill) {
    if (!isRounded_) {
        painter_.fillRect(rect, fill);
    } else if (corners_.isNull()) {
        paintBody(painter_, rect, fill);
    } else {
        const QRect pixels(rect.topLeft().toPoint(), corners_.deviceIndependentSize().toSize());
        painter_.fillRect(pixels, fill);
        painter_.drawImage(pixels.topLeft(), corners_);
    }
}

} // namespace poppush
