#include "app/render/boards/object_bodies.h"

#include <QPaintEngine>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr int fewestCrowdedSlots = 150;

void fillRounded(QPainter& painter, const QRectF& rect, double radius, const QColor& fill) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect, radius, radius);
}

bool paintsWholePixels(const QPainter& painter) {
    const double ratio = painter.device()->devicePixelRatioF();
    return painter.paintEngine()->type() == QPaintEngine::Raster && ratio == std::floor(ratio) &&
           !painter.worldTransform().isScaling();
}

QImage cornersOf(QSize size, double radius, double pixelRatio, const QColor& background) {
    QImage image(size * pixelRatio, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(background);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setCompositionMode(QPainter::CompositionMode_Clear);
    fillRounded(painter, QRectF(QPointF(), size), radius, background);
    return image;
}

} // namespace

double cornerRadius(const QRectF& rect) {
    return std::min({rect.height() * 0.16, rect.width() * 0.16, 8.0});
}

bool isCrowded(const BoardLayout& layout) {
    const BoardLayout::Range stacks = layout.visibleStacks();
    const BoardLayout::Range heights = layout.visibleHeights();
    return (stacks.end - stacks.first) * (heights.end - heights.first) >= fewestCrowdedSlots;
}

void paintBody(QPainter& painter, const QRectF& rect, const QColor& fill) {
    fillRounded(painter, rect, cornerRadius(rect), fill);
}

void paintRim(QPainter& painter, const QRectF& rect, double radius, const ObjectStyle& style) {
    if (style.isFree && std::min(rect.width(), rect.height()) >= 12) {
        painter.setPen(QPen(QColor(0x4d5866), 1.3, Qt::DashLine, Qt::FlatCap));
        painter.setBrush(Qt::NoBrush);
        const double inset = std::min(rect.width(), rect.height()) >= 28 ? 2.5 : 1;
        const double inner = std::max(0.0, radius - inset);
        painter.drawRoundedRect(rect.adjusted(inset, inset, -inset, -inset), inner, inner);
    } else if (style.hasRim) {
        const double half = std::clamp(std::min(rect.width(), rect.height()) / 40, 0.4, 0.9);
        painter.setPen(QPen(QColor(0x7d8794), 2 * half)); // It shows in both themes.
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(rect.adjusted(half, half, -half, -half), radius, radius);
    }
}

ObjectBodies::ObjectBodies(QPainter& painter, const BoardLayout& layout, const QColor& background)
    : ObjectBodies(painter, layout.objectSize(), cornerRadius(QRect({}, layout.objectSize().toSize())),
                   isCrowded(layout), background) {}

ObjectBodies::ObjectBodies(QPainter& painter, QSizeF size, double radius, bool isCrowded,
                           const QColor& background)
    : painter_(painter), radius_(radius), isRounded_(radius >= 2) {
    if (isRounded_ && isCrowded && paintsWholePixels(painter)) {
        corners_ = cornersOf(size.toSize(), radius, painter.device()->devicePixelRatioF(), background);
    }
    painter.setRenderHint(QPainter::Antialiasing, isRounded_);
}

void ObjectBodies::paint(const QRectF& rect, const ObjectStyle& style) {
    const QColor& fill = style.fill;
    if (!isRounded_) {
        painter_.fillRect(rect, fill);
    } else if (corners_.isNull()) {
        fillRounded(painter_, rect, radius_, fill);
    } else {
        const QRect pixels(rect.topLeft().toPoint(), corners_.deviceIndependentSize().toSize());
        painter_.fillRect(pixels, fill);
        painter_.drawImage(pixels.topLeft(), corners_);
    }
    paintRim(painter_, rect, radius_, style);
}

} // namespace poppush
