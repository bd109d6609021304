#include "app/render/boards/box_layer.h"

#include <QPaintEngine>
#include <QPainter>

#include <algorithm>

namespace poppush {

BoxLayer::BoxLayer(QPainter& painter, const BoardLayout& layout, QSizeF size) : painter_(painter) {
    constexpr int fewestSlots = 4000;
    constexpr double thinnestRounded = 4;
    const BoardLayout::Range stacks = layout.visibleStacks();
    const BoardLayout::Range heights = layout.visibleHeights();
    const QTransform toDevice = painter.deviceTransform();
    if ((stacks.end - stacks.first) * (heights.end - heights.first) < fewestSlots ||
        std::min(size.width(), size.height()) > thinnestRounded ||
        painter.paintEngine()->type() != QPaintEngine::Raster || toDevice.isRotating()) {
        return;
    }
    const QRect pixels = toDevice.mapRect(layout.view().intersected(layout.extent())).toAlignedRect();
    image_ = QImage(pixels.size(), QImage::Format_ARGB32_Premultiplied);
    image_.fill(Qt::transparent);
    toImage_ = toDevice * QTransform::fromTranslate(-pixels.left(), -pixels.top());
}

bool BoxLayer::take(const QRectF& rect, const ObjectStyle& style) {
    if (image_.isNull() || style.hasRim) {
        return false;
    }
    fill(rect, style.fill);
    return true;
}

void BoxLayer::fill(const QRectF& rect, const QColor& colour) {
    if (image_.isNull()) {
        painter_.fillRect(rect, colour);
        return;
    }
    const QRectF exact = toImage_.mapRect(rect);
    const int left = std::max(0, qRound(exact.left()));
    const int width = std::min(image_.width(), qRound(exact.right())) - left;
    const int bottom = std::min(image_.height(), qRound(exact.bottom()));
    const QRgb pixel = colour.rgb();
    for (int y = std::max(0, qRound(exact.top())); y < bottom && width > 0; ++y) {
        std::fill_n(reinterpret_cast<QRgb*>(image_.scanLine(y)) + left, width, pixel);
    }
}

void BoxLayer::paint() const {
    if (!image_.isNull()) {
        painter_.drawImage(toImage_.inverted().mapRect(QRectF(image_.rect())), image_);
    }
}

} // namespace poppush
