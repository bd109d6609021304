// One frame of the animation: what it shows, and how the gripper moves through it.
#pragma once

#include "app/render/boards/board_layout.h"
#include "app/render/boards/object_style.h"

#include <poppush/plan.h>

#include <optional>
#include <span>

class QPainter;

namespace poppush {

/// An object that is no longer in the arrangement, but still in sight.
struct Leaver {
    ObjectId object = 0;
    Position from;
    double progress = 0; ///< From 0, still in its place, to 1.

    [[nodiscard]] double opacity() const;
};

struct Scene {
    Arrangement arrangement;        ///< Before the move.
    std::vector<int> settledCounts; ///< Of that arrangement.
    int gripperStack = 0;           ///< Where the gripper waits before the move.
    std::optional<Move> move;       ///< Nothing between moves.
    double progress = 0;            ///< Of the move, from 0 to 1.
    int movesMade = 0;              ///< Before the move.
    bool hasGripper = true;
    bool isGoal = false;              ///< It pictures the goal, and no moment of a plan.
    std::vector<Leaver> leavers = {}; ///< In order, and only between moves.
    int nextTurn = 0;                 ///< Of whoever leaves next; 0 if no one does.
};

/// Goes from 0 at `begin` to 1 at `end`, starting and ending at rest.
double easedBetween(double time, double begin, double end);

struct GripperPose {
    QPointF centre;
    enum class Stage { Fetching, Carrying, Leaving } stage = Stage::Fetching;
};

GripperPose gripperPose(const BoardLayout& layout, const Scene& scene);

/// The scene must have a move.
QRectF movingRect(const BoardLayout& layout, const Scene& scene);

/// The layout needs headroom for the gripper.
void paintScene(QPainter& painter, const BoardLayout& layout, const Scene& scene, const ObjectStyles& styles,
                const Theme& theme);

/// The ways to picture a scene. They show the same moves at the same times.
enum class SceneView {
    Stacks,  ///< Upright, under a crane.
    Shelf,   ///< Sloping lanes, in which objects slide to the opening.
    Pebbles, ///< The paper's tree: a path for each stack, joined at a root.
};

/// Something drawn over the objects of a scene, whichever view places them. Any thread may call it.
class SceneOverlay {
public:
    virtual ~SceneOverlay() = default;

    /// `places` is indexed by object. The place of one that is not drawn is empty.
    virtual void paint(QPainter& painter, const Scene& scene, std::span<const QRectF> places,
                       const Theme& theme) const = 0;
    /// Plain text on one object.
    [[nodiscard]] virtual QString describe(const Scene& scene, ObjectId object) const = 0;
    /// One plain line on the whole scene.
    [[nodiscard]] virtual QString summary(const Scene& scene) const = 0;
};

} // namespace poppush
