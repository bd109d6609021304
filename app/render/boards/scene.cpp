#include "app/render/boards/scene.h"

#include "app/render/boards/board_forms.h"
#include "app/render/boards/board_painter.h"

#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

// The shares of a move's time at which the gripper closes and opens.
constexpr double grabAt = 0.3;
constexpr double releaseAt = 0.86;

QPointF above(const BoardLayout& layout, int stack) {
    return {layout.stackRect(stack).center().x(), layout.carryY()};
}

QRectF sourceRect(const BoardLayout& layout, const Scene& scene) {
    const int stack = scene.move->from;
    return layout.objectRect({stack, static_cast<int>(scene.arrangement[stack].size()) - 1});
}

QRectF targetRect(const BoardLayout& layout, const Scene& scene) {
    const int stack = scene.move->to;
    return layout.objectRect({stack, static_cast<int>(scene.arrangement[stack].size())});
}

/// Up, across and down, with corners tight enough that a carried object clears the walls.
QPainterPath arch(const BoardLayout& layout, QPointF from, QPointF to) {
    QPainterPath path(from);
    const double top = layout.carryY();
    const double across = to.x() - from.x();
    if (std::abs(across) > 0.01) {
        const double radius = std::min(layout.objectSize().height() * 0.35, std::abs(across) / 2);
        const double turn = std::copysign(radius, across);
        if (from.y() > top + radius) {
            path.lineTo(from.x(), top + radius);
            path.quadTo(from.x(), top, from.x() + turn, top);
        }
        path.lineTo(to.x() - turn, top);
        path.quadTo(to.x(), top, to.x(), top + radius);
    }
    path.lineTo(to);
    return path;
}

QPointF along(const QPainterPath& path, double time) {
    return path.pointAtPercent(easedBetween(time, 0, 1));
}

/// Up, and off to the right.
QRectF leavingRect(const BoardLayout& layout, const Leaver& leaver) {
    const QPointF from = layout.objectRect(leaver.from).center();
    if (leaver.progress == 0) {
        return layout.objectRectAround(from);
    }
    const double top = layout.carryY();
    const double right = std::max(
        from.x(), std::min(from.x() + 3 * layout.pitch(), layout.view().right() - layout.pitch() / 2));
    const double radius = std::min(layout.objectSize().height() * 0.35, right - from.x());
    QPainterPath path(from);
    path.lineTo(from.x(), top + radius);
    path.quadTo(from.x(), top, from.x() + radius, top);
    path.lineTo(right, top);
    return layout.objectRectAround(along(path, leaver.progress));
}

} // namespace

double Leaver::opacity() const {
    return 1 - easedBetween(progress, 0.6, 1);
}

double easedBetween(double time, double begin, double end) {
    const double share = std::clamp((time - begin) / (end - begin), 0.0, 1.0);
    return std::min(1.0, share * share * (3 - 2 * share));
}

QRectF movingRect(const BoardLayout& layout, const Scene& scene) {
    const GripperPose pose = gripperPose(layout, scene);
    switch (pose.stage) {
    case GripperPose::Stage::Fetching: return sourceRect(layout, scene);
    case GripperPose::Stage::Carrying: return layout.objectRectAround(pose.centre);
    default: return targetRect(layout, scene);
    }
}

GripperPose gripperPose(const BoardLayout& layout, const Scene& scene) {
    using enum GripperPose::Stage;
    const QPointF waiting = above(layout, scene.gripperStack);
    if (!scene.move) {
        return {waiting, Fetching};
    }
    const QPointF source = sourceRect(layout, scene).center();
    const QPointF target = targetRect(layout, scene).center();
    const double time = scene.progress;
    if (time < grabAt) {
        return {along(arch(layout, waiting, source), time / grabAt), Fetching};
    }
    if (time < releaseAt) {
        return {along(arch(layout, source, target), (time - grabAt) / (releaseAt - grabAt)), Carrying};
    }
    const QPainterPath rise = arch(layout, target, above(layout, scene.move->to));
    return {along(rise, (time - releaseAt) / (1 - releaseAt)), Leaving};
}

void paintScene(QPainter& painter, const BoardLayout& layout, const Scene& scene, const ObjectStyles& styles,
                const Theme& theme) {
    using enum GripperPose::Stage;
    BoardPainter board(painter, layout, styles, theme);
    if (scene.isGoal) {
        board.goal(scene.arrangement);
        return;
    }
    board.setNextTurn(scene.nextTurn);
    board.stacks();
    const GripperPose pose = gripperPose(layout, scene);
    if (scene.move) {
        Arrangement resting = scene.arrangement;
        const ObjectId moving = resting[scene.move->from].back();
        resting[scene.move->from].pop_back();
        board.objects(resting, scene.settledCounts);

        const QRectF source = sourceRect(layout, scene);
        const QRectF target = targetRect(layout, scene);
        if (pose.stage != Leaving) {
            board.route(arch(layout, source.center(), {target.center().x(), target.top()}));
            board.gap(bodyIn(target, styles, moving), theme.accent);
        }
        board.object(moving, movingRect(layout, scene));
    } else {
        board.objects(scene.arrangement, scene.settledCounts);
    }
    if (scene.hasGripper) {
        board.gripper(pose.centre, pose.stage == Carrying);
    }
    for (const Leaver& leaver : scene.leavers) {
        painter.setOpacity(leaver.opacity());
        board.object(leaver.object, leavingRect(layout, leaver));
        painter.setOpacity(1);
    }
}

} // namespace poppush
