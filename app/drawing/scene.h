// One frame of the animation: what it shows, and how the gripper moves through it.
#pragma once

#include "app/drawing/board_layout.h"
#include "app/drawing/object_style.h"

#include <poppush/plan.h>

#include <optional>

class QPainter;

namespace poppush {

struct Scene {
    Arrangement arrangement;        ///< Before the move.
    std::vector<int> settledCounts; ///< Of that arrangement.
    int gripperStack = 0;           ///< Where the gripper waits before the move.
    std::optional<Move> move;       ///< Nothing between moves.
    double progress = 0;            ///< Of the move, from 0 to 1.
};

struct GripperPose {
    QPointF centre;
    enum class Stage { Fetching, Carrying, Leaving } stage = Stage::Fetching;
};

GripperPose gripperPose(const BoardLayout& layout, const Scene& scene);

/// What a viewer wants to see: the moving object, or between moves the one that moved last. While the
/// gripper fetches, it glides from that one to the next, so it never jumps as a plan plays.
QRectF pointOfInterest(const BoardLayout& layout, const Scene& scene);

/// The object under `point`, be it in a stack or in the gripper.
std::optional<ObjectId> objectAt(const BoardLayout& layout, const Scene& scene, QPointF point);

/// The layout needs headroom for the gripper.
void paintScene(QPainter& painter, const BoardLayout& layout, const Scene& scene, const ObjectStyles& styles,
                const Theme& theme);

} // namespace poppush
