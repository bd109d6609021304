#include "app/render/boards/shelf_picture.h"

#include "app/render/boards/board_forms.h"
#include "app/render/boards/object_bodies.h"
#include "app/render/boards/object_marks.h"
#include "app/render/boards/stack_plate.h"

#include <QCoreApplication>
#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <span>

namespace poppush {
namespace {

// The shares of a move's time at which the arm has come to the lane, grips, has pulled the object out, has
// come to the other lane, and lets go.
constexpr double reachesAt = 0.17;
constexpr double gripsAt = 0.3;
constexpr double liftsAt = 0.47;
constexpr double pushesAt = 0.68;
constexpr double letsGoAt = 0.89;

/// Where the arm travels, in slots behind the foremost place.
constexpr double outside = -1.2;
constexpr double railRoom = 22;
constexpr double wordsHeight = 20;
constexpr int mostTilted = 150;

/// How far behind the foremost place the arm's box is.
double armSlots(double time) {
    return outside * (1 - easedBetween(time, reachesAt, gripsAt) + easedBetween(time, gripsAt, liftsAt) -
                      easedBetween(time, pushesAt, letsGoAt) + easedBetween(time, letsGoAt, 1));
}

/// How much of its slot a leaver still takes.
double slotTakenBy(const Leaver& leaver) {
    return 1 - easedBetween(leaver.progress, 0.1, 0.7);
}

QSizeF boxSize(double slot, double lane) {
    // Gaps of less than a pixel would show only as a moiré.
    return {slot < 10 ? slot : slot * 0.93, lane * (lane < 4 ? 1 : lane < 24 ? 0.8 : 0.7)};
}

} // namespace

ShelfPicture::ShelfPicture(const SceneParts& parts)
    : ScenePicture(parts), lanes_(std::min(layout.rowCount(), static_cast<int>(scene.arrangement.size()))),
      extent_(layout.extent()), back_(extent_.left() + std::clamp(extent_.width() * 0.25, 28.0, 92.0)),
      slot_(std::max(1.0, extent_.right() - railRoom - back_) / (depth - outside)),
      front_(back_ + depth * slot_), slope_(std::min(0.07, 0.7 * (extent_.height() - wordsHeight) /
                                                               (lanes_ + 1) / (extent_.right() - back_))),
      lane_((extent_.height() - wordsHeight - slope_ * (front_ - back_)) / lanes_),
      roller_(lane_ < 24 ? 0 : std::min(lane_ * 0.1, 9.0)), faces_(boxSize(slot_, lane_)),
      heldBack_(scene.leavers.empty() ? 0 : lanes_) {
    for (const Leaver& leaver : scene.leavers) {
        heldBack_[leaver.from.stack] += slotTakenBy(leaver);
    }
}

QRectF ShelfPicture::bodyOn(const QRectF& box, ObjectId object) const {
    if (styles.form == BoardForm::Discs) {
        return box.adjusted(0, box.height() * (1 - styles[object].size) * 0.75, 0, 0);
    }
    const QRectF body = bodyIn(box, styles, object);
    return body.translated(0, box.bottom() - body.bottom());
}

double ShelfPicture::floorY(double lane, double x) const {
    return extent_.top() + (lane + 1) * lane_ + (x - back_) * slope_;
}

QRectF ShelfPicture::box(double lane, double slotsBack) const {
    const double x = front_ - (slotsBack + 0.5) * slot_;
    QRectF rect({}, boxSize(slot_, lane_));
    rect.moveCenter(
        {x, floorY(lane, x) - roller_ - (lane_ < 4 ? 0 : std::min(1.5, lane_ * 0.1)) - rect.height() / 2});
    return rect;
}

QRectF ShelfPicture::armBox() const {
    if (!scene.move) {
        return box(scene.gripperStack, outside);
    }
    const auto [from, to] = *scene.move;
    return box(scene.gripperStack + (from - scene.gripperStack) * easedBetween(scene.progress, 0, reachesAt) +
                   (to - from) * easedBetween(scene.progress, liftsAt, pushesAt),
               armSlots(scene.progress));
}

QRectF ShelfPicture::place(Position position) const {
    const double time = scene.progress;
    if (position.height == restingHeight(position.stack)) {
        return time < gripsAt ? box(position.stack, 0) : time < letsGoAt ? armBox() : box(scene.move->to, 0);
    }
    double slotsBack = heightOf(position.stack) - 1 - position.height;
    if (scene.isGoal && std::ranges::binary_search(styles.open, position.stack)) {
        slotsBack = depthOf(position.stack) - 1 - position.height; // Any others come in front.
    } else if (scene.move && position.stack == scene.move->from) {
        // They gather speed until the stop at the opening halts them.
        slotsBack -= std::pow(std::clamp((time - gripsAt) / 0.26, 0.0, 1.0), 2.5);
    } else if (scene.move && position.stack == scene.move->to && time > pushesAt) {
        slotsBack += std::max(0.0, armSlots(std::min(time, letsGoAt)) + 1);
    }
    return box(position.stack, slotsBack + (heldBack_.empty() ? 0 : heldBack_[position.stack]));
}

BoardLayout::Range ShelfPicture::visibleLanes() const {
    const auto laneAt = [this](double y, int spare) {
        return static_cast<int>(std::clamp<double>((y - extent_.top()) / lane_ + spare, 0, lanes_));
    };
    return {laneAt(layout.view().top(), -1), laneAt(layout.view().bottom(), 2)};
}

QPolygonF ShelfPicture::band(int first, int last) const {
    const double gap = std::min(2.0, lane_ * 0.1);
    const auto corner = [&](int lane, double x) {
        return QPointF(x, floorY(lane, std::max(x, back_)) + gap);
    };
    return QList<QPointF>{corner(first - 1, extent_.left()),
                          corner(first - 1, back_),
                          corner(first - 1, front_),
                          corner(last, front_),
                          corner(last, back_),
                          corner(last, extent_.left())};
}

QRectF ShelfPicture::tagPlace(int first, int last, QSizeF size) const {
    const double pinned = layout.view().left() + (back_ < layout.view().left() + 28 ? 32 : 0);
    const double left = std::max(extent_.left() + 3, pinned);
    const double top = std::max(floorY(first - 1, std::max(left, back_)), layout.view().top());
    const double bottom = std::min(floorY(last, std::max(left, back_)), layout.view().bottom());
    return {QPointF(left, (top + bottom - size.height()) / 2), size};
}

void ShelfPicture::paintGround(QPainter& painter, const Theme& theme) const {
    const double right = std::min(front_, layout.view().right());
    const double foot = floorY(lanes_ - 1, front_) + 4;
    painter.fillRect(QRectF(QPointF(front_ - 1, floorY(-1, front_)), QPointF(front_ + 1, foot)),
                     theme.border);
    const BoardLayout::Range visible = visibleLanes();
    for (int lane = visible.first; lane < visible.end && lane_ >= 4; ++lane) {
        const double left = std::max(backOf(lane), layout.view().left());
        if (left >= right) {
            continue;
        }
        painter.setPen(QPen(lane_ < 12 ? theme.border : theme.stackWall, roller_ > 0 ? 2.5 : 1));
        painter.drawLine(QPointF(left, floorY(lane, left)), QPointF(right, floorY(lane, right)));
        if (roller_ > 0) {
            paintRollers(painter, lane, theme);
        }
    }
    painter.fillRect(QRectF(QPointF(back_ - 4, extent_.top()), QPointF(back_, foot)),
                     styles.depths.empty() ? theme.stackWall : theme.border);
    paintLaneEnds(painter, theme);

    painter.setFont(themeFont(12));
    painter.setPen(theme.mutedText);
    const QRectF words(QPointF(back_ - 4, foot), QPointF(front_ + 22, extent_.bottom()));
    if (isAnywhere()) {
        paintAnyPosition(painter, words, theme);
    } else if (words.width() > 130) {
        painter.drawText(words, Qt::AlignLeft, QCoreApplication::translate("ShelfPicture", "back"));
        painter.drawText(words, Qt::AlignRight, QCoreApplication::translate("ShelfPicture", "opening"));
    }
}

/// The stop that ends each of uneven lanes, and the room in a goal's open ones.
void ShelfPicture::paintLaneEnds(QPainter& painter, const Theme& theme) const {
    for (int lane = 0; lane < std::ssize(styles.depths); ++lane) {
        const double floor = floorY(lane, backOf(lane));
        painter.fillRect(QRectF(backOf(lane) - 4, floor - lane_ * 0.9, 4, lane_ * 0.9 + 1), theme.stackWall);
    }
    for (const int lane : scene.isGoal ? std::span(styles.open) : std::span<const int>()) {
        for (int slotsBack = heightOf(lane); slotsBack < depthOf(lane); ++slotsBack) {
            paintOpenRoom(painter, box(lane, slotsBack - heightOf(lane)), theme);
        }
    }
}

void ShelfPicture::paintLeavers(QPainter& painter, const Theme& theme) const {
    std::vector<double> ahead(heldBack_.size());
    for (const Leaver& leaver : scene.leavers) {
        const int lane = leaver.from.stack;
        const QRectF rect = box(lane, ahead[lane] + outside * easedBetween(leaver.progress, 0, 0.7));
        ahead[lane] += slotTakenBy(leaver);
        painter.setOpacity(leaver.opacity());
        paintTilted(painter, rect, leaver.object, false, theme);
        paintTurn(painter, rect, styles, leaver.object, scene.nextTurn, theme);
        painter.setOpacity(1);
    }
}

void ShelfPicture::paintRollers(QPainter& painter, int lane, const Theme& theme) const {
    const double floor = floorY(lane, front_);
    painter.drawLine(QPointF(front_, floor), QPointF(front_, floor - roller_ * 1.3));
    const double back = backOf(lane);
    const int count = std::max(1, qRound((front_ - back) / std::max(roller_ * 3.2, 24.0)));
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.stackWall);
    for (int roller = 0; roller < count; ++roller) {
        const double x = back + (roller + 0.5) * (front_ - back) / count;
        if (x > layout.view().left() - roller_ && x < layout.view().right() + roller_) {
            painter.drawEllipse(QPointF(x, floorY(lane, x) - roller_ / 2 - 1.2), roller_ / 2, roller_ / 2);
        }
    }
}

void ShelfPicture::paintObjects(QPainter& painter, const Theme& theme) const {
    const BoardLayout::Range visible = visibleLanes();
    const double columns = std::min<double>(depth, layout.view().width() / slot_);
    const bool isCrowded = (visible.end - visible.first) * columns > mostTilted;
    BoxLayer layer(painter, layout, boxSize(slot_, lane_));
    for (int lane = visible.first; lane < visible.end; ++lane) {
        paintLane(painter, layer, lane, isCrowded, theme);
    }
    layer.paint();
    painter.setRenderHint(QPainter::Antialiasing);
    if (scene.move) {
        if (scene.progress < pushesAt) {
            const QPointF target = box(scene.move->to, outside).center();
            painter.setPen(QPen(theme.accent, 1.6, Qt::DotLine));
            painter.drawPolyline(QPolygonF({QPointF(front_, box(scene.move->from, -0.5).center().y()),
                                            box(scene.move->from, outside).center(), target,
                                            QPointF(front_, box(scene.move->to, -0.5).center().y())}));
        }
        paintTilted(painter, movingPlace(), scene.arrangement[scene.move->from].back(), false, theme);
    }
    paintTurns(painter, theme);
    paintLeavers(painter, theme);
    if (scene.hasGripper) {
        paintArm(painter, theme);
    }
    if (!isAnywhere()) {
        paintNumbers(painter, theme);
    }
}

void ShelfPicture::paintTilted(QPainter& painter, const QRectF& rect, ObjectId object, bool isSettled,
                               const Theme& theme) const {
    const QRectF centred = bodyOn(rect, object).translated(-rect.center());
    painter.save();
    painter.translate(rect.center());
    painter.rotate(qRadiansToDegrees(std::atan(slope_)));
    if (isRound(styles, rect.size())) {
        paintRoundObject(painter, centred, styles[object], faces_, isSettled, theme);
    } else {
        paintBody(painter, centred, styles[object].fill);
        paintRim(painter, centred, cornerRadius(centred), styles[object]);
        faces_.paint(painter, centred, styles[object], isSettled);
    }
    painter.restore();
}

/// A crowded shelf has hardly any slope, so its boxes stay level, which is much quicker to paint.
void ShelfPicture::paintLane(QPainter& painter, BoxLayer& layer, int lane, bool isCrowded,
                             const Theme& theme) const {
    const int settled = tickedIn(lane);
    const QRectF size = box(0, 0);
    ObjectBodies bodies(painter, size.size(), cornerRadius(size), isCrowded, roleTint(roles.of(lane), theme));
    painter.setRenderHint(QPainter::Antialiasing, !isCrowded || faces_.showsNames());
    const int end = restingHeight(lane);
    const QRectF hindmost = end > 0 ? place({lane, 0}) : QRectF();
    for (int height = 0; height < end; ++height) {
        const QRectF rect = hindmost.translated(height * slot_, height * slot_ * slope_);
        const ObjectId object = scene.arrangement[lane][height];
        if (rect.right() < layout.view().left() || rect.left() > layout.view().right() ||
            layer.take(rect, styles[object])) {
            continue;
        }
        if (isCrowded && !isRound(styles, rect.size())) {
            bodies.paint(rect, styles[object]);
            faces_.paint(painter, rect, styles[object], height < settled);
        } else {
            paintTilted(painter, rect, object, height < settled, theme);
        }
    }
    if (!faces_.showsTicks() && settled > 0 && !isRound(styles, size.size())) {
        const QRectF last = place({lane, settled - 1});
        layer.fill(QRectF(last.right() - 1, last.top(), 2, last.height()), theme.text);
    }
}

void ShelfPicture::paintArm(QPainter& painter, const Theme& theme) const {
    const double railX = extent_.right() - 8;
    painter.setPen(QPen(theme.stackWall, 5, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(railX, box(0, outside).top()),
                     QPointF(railX, box(lanes_ - 1, outside).bottom()));

    const QRectF held = armBox();
    const bool isClosed = scene.move && scene.progress >= gripsAt && scene.progress < letsGoAt;
    const double thickness = std::clamp(lane_ / 20, 1.2, 3.5);
    const double gap = thickness / 2 + (isClosed ? 0 : lane_ * 0.04);
    const QRectF claw =
        held.translated(-held.center()).adjusted(held.width() * 0.72, -gap, thickness * 1.5, gap);
    const double rodY = held.center().y() + claw.right() * slope_;
    painter.setPen(QPen(theme.text, thickness, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawLine(QPointF(held.center().x() + claw.right(), rodY), QPointF(railX, rodY));
    const QPolygonF fingers({claw.topLeft(), claw.topRight(), claw.bottomRight(), claw.bottomLeft()});
    painter.drawPolyline(
        QTransform().rotateRadians(std::atan(slope_)).map(fingers).translated(held.center()));

    const double trolley = std::clamp(lane_ * 0.55, 14.0, 42.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.text);
    painter.drawRoundedRect(QRectF(railX - 7, rodY - trolley / 2, 14, trolley), 4, 4);
}

/// Behind the lanes, or at the edge of the view while their ends are beyond it.
void ShelfPicture::paintNumbers(QPainter& painter, const Theme& theme) const {
    constexpr double width = 28;
    const QRectF view = layout.view();
    const double right = std::max(back_ - 4, view.left() + width);
    const bool isPinned = right > back_ + 1;
    if (isPinned) {
        painter.fillRect(QRectF(view.left(), view.top(), width, view.height()), theme.card);
    }
    const int every = numberingStep(lane_, lane_ < 17 ? 34 : 17);
    // The tags of a construction take the room that the word needs.
    const double room =
        std::min(right - std::max(extent_.left(), view.left()), roles.stacks.empty() ? 90.0 : 32.0) - 2;
    const double height = std::clamp(lane_ * 0.4, std::min(lane_ * every - 2, 19.0), 27.0);
    const BoardLayout::Range visible = visibleLanes();
    for (int number = (visible.first / every + 1) * every; number <= visible.end; number += every) {
        const double middle = floorY(number - 1.5, right);
        paintStackPlate(painter, {right - room - 2, middle - height / 2, room, height}, number - 1, room - 6,
                        theme);
    }
    if (isPinned) {
        painter.setClipRect(view.adjusted(width, 0, 0, 0).toRect());
    }
}

} // namespace poppush
