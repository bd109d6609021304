#include "app/render/boards/board_painter.h"

#include "app/render/boards/board_forms.h"
#include "app/render/boards/box_layer.h"
#include "app/render/boards/object_bodies.h"
#include "app/render/boards/object_marks.h"
#include "app/render/boards/stack_plate.h"

#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace poppush {

void paintObject(QPainter& painter, const QRectF& rect, const ObjectStyle& style) {
    const QFont font = painter.font();
    paintBody(painter, rect, style.fill);
    paintRim(painter, rect, cornerRadius(rect), style);
    paintLabel(painter, rect, style, font);
    painter.setFont(font);
}

BoardPainter::BoardPainter(QPainter& painter, const BoardLayout& layout, const ObjectStyles& styles,
                           const Theme& theme)
    : painter_(painter), layout_(layout), styles_(styles), theme_(theme), faces_(layout.objectSize()),
      isRound_(isRound(styles, layout.objectSize())), heldWidth_(layout.objectSize().width()) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

void BoardPainter::stacks() {
    numbers();
    holders();
}

void BoardPainter::holders() {
    if (styles_.form == BoardForm::Blocks) {
        paintTable(painter_, layout_, theme_);
    } else if (isRound_) {
        (styles_.form == BoardForm::Discs ? paintPegs : paintTubes)(painter_, layout_, styles_, theme_);
    } else {
        walls();
    }
}

void BoardPainter::goal(const Arrangement& goal) {
    if (styles_.match == Match::Anywhere) {
        const QRectF line = layout_.numberRect(0);
        paintAnyPosition(painter_, {layout_.view().left(), line.top(), layout_.view().width(), line.height()},
                         theme_);
    } else {
        numbers();
    }
    holders();
    openStacks(goal);
    objects(goal);
}

void BoardPainter::openStacks(const Arrangement& goal) {
    for (const int stack : styles_.open) {
        const auto height = static_cast<int>(goal[stack].size());
        const int depth = std::min(styles_.depthOf(stack), layout_.rowCount());
        if (height < depth) {
            paintOpenRoom(painter_,
                          layout_.objectRect({stack, height}) | layout_.objectRect({stack, depth - 1}),
                          theme_);
        }
    }
}

void BoardPainter::walls() {
    const double wall = std::min(layout_.pitch() / 24, 2.0);
    const bool hasWalls = wall > 0.7;
    // Walls are filled, in whole pixels: stroking them smoothly would take most of a frame's time.
    const double width = std::max(1.0, std::round(wall));
    painter_.setRenderHint(QPainter::Antialiasing, false);
    const BoardLayout::Range visible = layout_.visibleStacks();
    for (int stack = visible.first; stack < visible.end; ++stack) {
        const QRectF rect = layout_.stackRect(stack, styles_.depthOf(stack));
        if (hasWalls) {
            const double half = width / 2;
            painter_.fillRect(rect.adjusted(-half, 0, half, half), theme_.stackWall);
            painter_.fillRect(rect.adjusted(half, 0, -half, -half), theme_.stackInside);
        } else {
            painter_.fillRect(rect, theme_.border);
        }
    }
    painter_.setRenderHint(QPainter::Antialiasing);
}

void BoardPainter::numbers() {
    const int every = numberingStep(layout_.pitch(), layout_.stackCount() < 100 ? 17 : 34);
    const double width = layout_.pitch() * every - 1;
    const BoardLayout::Range visible = layout_.visibleStacks();
    for (int number = (visible.first / every + 1) * every; number <= visible.end; number += every) {
        const QRectF place = layout_.numberRect(number - 1);
        // The editor's buttons need room at both sides of the words.
        paintStackPlate(painter_, {place.center().x() - width / 2, place.top(), width, place.height() - 1},
                        number - 1, layout_.pitch() - 26, theme_);
    }
    if (const QRectF numbers = layout_.pinnedNumbers(); !numbers.isEmpty()) {
        painter_.setClipRect(QRectF(layout_.view().topLeft(), numbers.topRight()).toRect());
    }
}

void BoardPainter::objects(const Arrangement& arrangement, std::span<const int> settledCounts) {
    const std::span<const int> ticked = styles_.ticksSettled() ? settledCounts : std::span<const int>();
    isRound_ ? roundObjects(arrangement, ticked) : boxes(arrangement, ticked);
    if (styles_.match == Match::Retrieve) {
        turns(arrangement);
    }
}

void BoardPainter::turns(const Arrangement& arrangement) {
    const int next = nextTurn_ != 0 ? nextTurn_ : styles_.nextTurnIn(arrangement);
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        for (int height = 0; height < std::ssize(arrangement[stack]); ++height) {
            const ObjectId id = arrangement[stack][height];
            if (const QRectF slot = layout_.objectRect({stack, height}); slot.intersects(layout_.view())) {
                paintTurn(painter_, bodyIn(slot, styles_, id), styles_, id, next, theme_, isRound_);
            }
        }
    }
}

void BoardPainter::roundObjects(const Arrangement& arrangement, std::span<const int> settledCounts) {
    const BoardLayout::Range stacks = layout_.visibleStacks();
    const BoardLayout::Range heights = layout_.visibleHeights();
    for (int stack = stacks.first; stack < std::min<qsizetype>(stacks.end, std::ssize(arrangement));
         ++stack) {
        const int end = std::min(heights.end, static_cast<int>(arrangement[stack].size()));
        for (int height = heights.first; height < end; ++height) {
            const ObjectId id = arrangement[stack][height];
            paintRoundObject(painter_, bodyIn(layout_.objectRect({stack, height}), styles_, id), styles_[id],
                             faces_, !settledCounts.empty() && height < settledCounts[stack], theme_);
        }
    }
}

void BoardPainter::boxes(const Arrangement& arrangement, std::span<const int> settledCounts) {
    const BoardLayout::Range stacks = layout_.visibleStacks();
    const BoardLayout::Range heights = layout_.visibleHeights();
    ObjectBodies bodies(painter_, layout_, theme_.stackInside);
    BoxLayer layer(painter_, layout_, layout_.objectSize());
    for (int stack = stacks.first; stack < std::min<qsizetype>(stacks.end, std::ssize(arrangement));
         ++stack) {
        const int settled = settledCounts.empty() ? 0 : settledCounts[stack];
        const QRectF lowest = layout_.objectRect({stack, 0});
        const int end = std::min(heights.end, static_cast<int>(arrangement[stack].size()));
        for (int height = heights.first; height < end; ++height) {
            const ObjectId id = arrangement[stack][height];
            const ObjectStyle& style = styles_[id];
            const QRectF slot = lowest.translated(0, -height * layout_.rowHeight());
            const QRectF rect = styles_.form == BoardForm::Discs ? bodyIn(slot, styles_, id) : slot;
            if (!layer.take(rect, style)) {
                bodies.paint(rect, style);
                faces_.paint(painter_, rect, style, height < settled);
            }
        }
        if (!faces_.showsTicks() && settled > 0) {
            // No room for ticks: a line marks the top of the settled objects.
            const QRectF walls = layout_.stackRect(stack);
            const double top = layout_.objectRect({stack, settled - 1}).top();
            layer.fill(QRectF(walls.left(), top - 1, walls.width(), 2), theme_.text);
        }
    }
    layer.paint();
    painter_.setRenderHint(QPainter::Antialiasing);
}

void BoardPainter::object(ObjectId id, const QRectF& rect) {
    const QRectF body = bodyIn(rect, styles_, id);
    heldWidth_ = body.width();
    if (isRound_) {
        paintRoundObject(painter_, body, styles_[id], faces_, false, theme_);
    } else if (faces_.showsNames()) {
        painter_.setFont(faces_.font());
        paintObject(painter_, body, styles_[id]);
    } else {
        painter_.fillRect(body, styles_[id].fill);
        paintRim(painter_, body, 0, styles_[id]);
    }
    paintTurn(painter_, body, styles_, id, nextTurn_, theme_, isRound_);
}

/// In the shape of the objects, unless it goes around more than one slot.
void BoardPainter::frame(const QRectF& rect) {
    const double half = std::min(rect.width(), rect.height()) / 2;
    const bool isSlot = isRound_ && std::abs(rect.height() - layout_.objectSize().height()) < 9;
    painter_.setBrush(Qt::NoBrush);
    if (isSlot && styles_.form == BoardForm::Balls) {
        painter_.drawEllipse(rect.center(), half, half);
    } else {
        const double radius = isSlot ? half : cornerRadius(rect);
        painter_.drawRoundedRect(rect, radius, radius);
    }
}

void BoardPainter::outline(const QRectF& rect, const QColor& colour) {
    painter_.setPen(QPen(colour, faces_.showsNames() ? 2.5 : 1));
    frame(rect);
}

void BoardPainter::gap(const QRectF& rect, const QColor& colour) {
    if (styles_.form == BoardForm::Boxes) {
        painter_.fillRect(rect, theme_.stackInside);
    }
    painter_.setPen(QPen(colour, 1.4, Qt::DashLine));
    frame(rect);
}

void BoardPainter::route(const QPainterPath& path) {
    painter_.strokePath(path, QPen(theme_.accent, 1.6, Qt::DotLine));
}

void BoardPainter::gripper(QPointF centre, bool closed) {
    const double railY = layout_.railY();
    painter_.setPen(QPen(theme_.stackWall, 5, Qt::SolidLine, Qt::RoundCap));
    painter_.drawLine(QPointF(layout_.stackRect(0).left(), railY),
                      QPointF(layout_.stackRect(layout_.stackCount() - 1).right(), railY));

    QRectF held = layout_.objectRectAround(centre);
    if (closed || styles_.form == BoardForm::Balls) {
        held.setWidth(closed ? heldWidth_ : std::min(held.width(), held.height()));
        held.moveCenter(centre);
    }
    const double thickness = std::clamp(layout_.pitch() / 45, 1.2, 3.5);
    const double gap = thickness / 2 + (closed ? 0 : layout_.pitch() * 0.025);
    const QRectF claw = held.adjusted(-gap, -thickness * 1.8, gap, -held.height() * 0.55);
    painter_.setPen(QPen(theme_.text, thickness, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter_.drawLine(QPointF(centre.x(), railY), QPointF(centre.x(), claw.top()));
    painter_.drawPolyline(
        QPolygonF({claw.bottomLeft(), claw.topLeft(), claw.topRight(), claw.bottomRight()}));

    const double trolleyWidth = std::clamp(layout_.pitch() * 0.28, 16.0, 46.0);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(theme_.text);
    painter_.drawRoundedRect(QRectF(centre.x() - trolleyWidth / 2, railY - 8, trolleyWidth, 16), 4, 4);
}

} // namespace poppush
