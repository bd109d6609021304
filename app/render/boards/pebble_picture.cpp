#include "app/render/boards/pebble_picture.h"

#include "app/render/boards/board_painter.h"
#include "app/render/boards/object_bodies.h"
#include "app/render/boards/object_marks.h"
#include "app/render/fitted_name.h"

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr double leavesAt = 0.12;
constexpr double arrivesAt = 0.94;
constexpr double smallestTicked = 19;
constexpr double smallestRound = 4;

/// Round, unless long names need a longer pebble and there is room for one.
QSizeF pebbleSize(const BoardLayout& layout, const ObjectStyles& styles) {
    qsizetype letters = 0;
    for (const ObjectStyle& style : styles) {
        letters = std::max(letters, style.name.size());
    }
    const double widest = layout.pitch() < smallestRound
                              ? layout.pitch()
                              : std::max(layout.pitch() * 0.8, std::min(layout.pitch() - 1.5, 22.0));
    const double diameter = std::min(layout.rowHeight() * 0.84, widest);
    if (diameter < smallestRound) { // Round ones would be too faint to tell their colour.
        return {std::min(widest, smallestRound), layout.rowHeight()};
    }
    const double letterWidth = std::max(diameter * 0.27, diameter < 11 ? 0 : 7.0);
    return {std::clamp(letterWidth * static_cast<double>(letters + 1), diameter, widest), diameter};
}

/// A curve's own parameter runs unevenly, so the way is measured along a fine polygon.
QPointF pointAlong(const QPainterPath& way, double share) {
    QPainterPath polygon;
    polygon.addPolygon(way.toSubpathPolygons().constFirst());
    return polygon.pointAtPercent(share);
}

void paintPebbleBody(QPainter& painter, const QRectF& rect) {
    const double radius = std::min(rect.width(), rect.height()) / 2;
    painter.drawRoundedRect(rect, radius, radius);
}

} // namespace

PebblePicture::PebblePicture(const SceneParts& parts)
    : ScenePicture(parts), size_(pebbleSize(layout, styles)), faces_(size_),
      root_(layout.extent().center().x(), layout.extent().top() + std::max(size_.height() / 2 + 3, 7.0)) {
    if (scene.move) {
        const auto [from, to] = *scene.move;
        route_ = branch({from, heightOf(from) - 1}).toReversed();
        route_.connectPath(branch({to, heightOf(to)}));
    }
}

QRectF PebblePicture::pebbleAround(QPointF centre) const {
    return {centre - QPointF(size_.width(), size_.height()) / 2, size_};
}

QRectF PebblePicture::sized(const QRectF& pebble, ObjectId object) const {
    const QSizeF margin = pebble.size() * (1 - styles[object].size) * 0.3;
    return pebble.adjusted(margin.width(), margin.height(), -margin.width(), -margin.height());
}

/// The edge bows outwards, so that a pebble on it clears the paths in between.
QPainterPath PebblePicture::branch(Position end) const {
    const QPointF top = vertex({end.stack, depth - 1});
    QPainterPath path(root_);
    path.quadTo({top.x(), root_.y() + (top.y() - root_.y()) * 0.2}, top);
    path.lineTo(vertex(end));
    return path;
}

QRectF PebblePicture::place(Position position) const {
    if (position.height < restingHeight(position.stack)) {
        return pebbleAround(vertex(position));
    }
    return pebbleAround(pointAlong(route_, easedBetween(scene.progress, leavesAt, arrivesAt)));
}

std::optional<QPointF> PebblePicture::markPlace(const QRectF& object, bool /*isSettled*/) const {
    const bool hasRoom = layout.pitch() - object.width() >= 14 && object.height() >= 14;
    // An overlay's badge is at the left, and the tick below.
    const QPointF beside(std::clamp(object.height() * 0.15, 5.0, 8.0), object.height() * 0.2);
    return hasRoom ? std::optional(object.topRight() + beside) : std::nullopt;
}

void PebblePicture::paintGround(QPainter& painter, const Theme& theme) const {
    if (const QRectF line = layout.numberRect(0); isAnywhere()) {
        paintAnyPosition(painter, {layout.view().left(), line.top(), layout.view().width(), line.height()},
                         theme);
    } else {
        BoardPainter(painter, layout, styles, theme).numbers();
    }
    const double thickness = std::clamp(size_.height() / 18, 1.0, 2.5);
    const BoardLayout::Range visible = layout.visibleStacks();
    if (layout.stackRect(0).top() + layout.rowHeight() > layout.view().top()) {
        // Where the edges are too many to tell apart, or only pass by, a sample shows the same fan.
        const int everyInView = numberingStep(layout.pitch(), 14);
        const int everyBeyond = numberingStep(layout.view().width() / layout.stackCount(), 28);
        for (int stack = 0; stack < layout.stackCount(); ++stack) {
            const bool isInView = stack >= visible.first && stack < visible.end;
            if (stack % (isInView ? everyInView : everyBeyond) == 0 || stack == layout.stackCount() - 1) {
                painter.strokePath(branch({stack, depth - 1}), QPen(theme.stackWall, thickness));
            }
        }
    }
    painter.setRenderHint(QPainter::Antialiasing, layout.pitch() >= 8); // Smoothing many lines is slow.
    for (int stack = visible.first; stack < visible.end; ++stack) {
        paintPath(painter, stack, theme);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    if (scene.isGoal) {
        BoardPainter(painter, layout, styles, theme).openStacks(scene.arrangement);
    }
    if (scene.move && scene.progress < arrivesAt) {
        painter.strokePath(route_, QPen(theme.accent, thickness + 1.5, Qt::SolidLine, Qt::RoundCap));
        painter.setPen(QPen(theme.accent, 1.4, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        paintPebbleBody(painter, pebbleAround(route_.currentPosition()));
    }
    const double radius = std::clamp(size_.height() * 0.17, 4.0, 10.0);
    painter.setPen(QPen(theme.text, thickness));
    painter.setBrush(theme.card);
    painter.drawEllipse(root_, radius, radius);
}

/// With the vertices that no pebble covers.
void PebblePicture::paintPath(QPainter& painter, int stack, const Theme& theme) const {
    const double thickness = std::clamp(size_.height() / 18, 1.0, 2.5);
    const QPointF top = vertex({stack, depth - 1});
    painter.fillRect(QRectF(top - QPointF(thickness / 2, 0), vertex({stack, 0}) + QPointF(thickness / 2, 0)),
                     layout.pitch() < 8 ? theme.border : theme.stackWall);
    if (layout.rowHeight() < 8 || layout.pitch() < 8) {
        return;
    }
    const double radius = std::clamp(size_.height() * 0.12, 1.8, 7.0);
    const BoardLayout::Range heights = layout.visibleHeights();
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.stackWall);
    const int end = std::min(heights.end, depthOf(stack));
    for (int height = std::max(heights.first, restingHeight(stack)); height < end; ++height) {
        painter.drawEllipse(vertex({stack, height}), radius, radius);
    }
}

void PebblePicture::paintObjects(QPainter& painter, const Theme& theme) const {
    const BoardLayout::Range visible = layout.visibleStacks();
    BoxLayer layer(painter, layout, size_);
    for (int stack = visible.first; stack < visible.end; ++stack) {
        paintPebbles(painter, layer, stack, theme);
    }
    layer.paint();
    painter.setRenderHint(QPainter::Antialiasing);
    if (scene.move) {
        paintLoose(painter, movingPlace(), scene.arrangement[scene.move->from].back(), theme);
    }
    paintTurns(painter, theme, true);
    for (const Leaver& leaver : scene.leavers) {
        const QRectF rect =
            pebbleAround(leaver.progress == 0
                             ? vertex(leaver.from)
                             : pointAlong(branch(leaver.from), 1 - easedBetween(leaver.progress, 0, 0.85)));
        painter.setOpacity(leaver.opacity());
        paintLoose(painter, rect, leaver.object, theme);
        paintTurn(painter, rect, styles, leaver.object, scene.nextTurn, theme, true);
        painter.setOpacity(1);
    }
}

void PebblePicture::paintLoose(QPainter& painter, const QRectF& rect, ObjectId object,
                               const Theme& theme) const {
    painter.setPen(QPen(theme.text, std::clamp(size_.height() / 20, 1.0, 2.5)));
    painter.setBrush(styles[object].fill);
    paintPebbleBody(painter, sized(rect, object));
    paintFace(painter, sized(rect, object), object);
}

void PebblePicture::paintPebbles(QPainter& painter, BoxLayer& layer, int stack, const Theme& theme) const {
    const int settled = tickedIn(stack);
    const bool showsTicks = size_.height() >= smallestTicked;
    const bool hasSizes = styles.form == BoardForm::Discs;
    const BoardLayout::Range heights = layout.visibleHeights();
    ObjectBodies bodies(painter, size_, std::min(size_.width(), size_.height()) / 2 - 0.01,
                        !showsTicks && isCrowded(layout) && !hasSizes, roleTint(roles.of(stack), theme));
    const QRectF lowest = pebbleAround(vertex({stack, 0}));
    const int end = std::min(heights.end, restingHeight(stack));
    for (int height = heights.first; height < end; ++height) {
        const ObjectId object = scene.arrangement[stack][height];
        const QRectF whole = lowest.translated(0, -height * layout.rowHeight());
        const QRectF rect = hasSizes ? sized(whole, object) : whole;
        if (layer.take(rect, styles[object])) {
            continue;
        }
        bodies.paint(rect, styles[object]);
        paintFace(painter, rect, object);
        if (showsTicks && height < settled) {
            const double radius = std::clamp(size_.height() * 0.19, 6.0, 12.0);
            const bool isLong = size_.width() > size_.height() * 1.2; // Then its name reaches the corner.
            const QPointF centre = rect.bottomRight() + QPointF(isLong ? 0.5 : -0.5, -1) * radius;
            paintTickBadge(painter, centre, radius, theme);
        }
    }
    if (!showsTicks && settled > 0) {
        const QRectF last = pebbleAround(vertex({stack, settled - 1}));
        layer.fill(QRectF(last.left() - 1, last.top() - 1.5, last.width() + 2, 2), theme.text);
    }
}

void PebblePicture::paintFace(QPainter& painter, const QRectF& rect, ObjectId object) const {
    if (faces_.showsNames()) {
        const double margin = rect.width() < 24 ? 0.5 : rect.height() * 0.08;
        painter.setPen(styles[object].ink);
        paintName(painter, rect.adjusted(margin, margin, -margin, -margin), styles[object].name,
                  faces_.font(), styles[object].forks);
    }
}

} // namespace poppush
