// One scene in one view: where each object is, and how it all looks. Every view lies on a BoardLayout, so
// one viewport zooms and pans them all.
#pragma once

#include "app/render/boards/scene.h"
#include "app/render/boards/stack_roles.h"

#include <QPolygonF>

#include <algorithm>
#include <memory>

namespace poppush {

/// What a picture is made of. All of it must outlive the picture.
struct SceneParts {
    const BoardLayout& layout; ///< On the view's grid, with headroom for the gripper.
    const Scene& scene;
    const ObjectStyles& styles;
    const StackRoles& roles;
    int depth = 1;
};

class ScenePicture {
public:
    explicit ScenePicture(const SceneParts& parts)
        : layout(parts.layout), scene(parts.scene), styles(parts.styles), roles(parts.roles),
          depth(parts.depth) {}
    virtual ~ScenePicture() = default;

    /// Where the object is now that stood at `position` before the move.
    [[nodiscard]] virtual QRectF place(Position position) const = 0;
    /// Indexed by object, and empty for those out of view.
    [[nodiscard]] std::vector<QRectF> places() const;
    [[nodiscard]] std::optional<ObjectId> objectAt(QPointF point) const;
    /// What a viewer wants to see: the moving object, or between moves the one that moved last. As a move
    /// begins, it glides from that one to the next, so it never jumps as a plan plays.
    [[nodiscard]] QRectF interest() const;

    /// May leave the painter clipped to the part of the view that objects can be seen in.
    void paint(QPainter& painter, const Theme& theme) const;

protected:
    /// The ground behind the stacks from `first` to `last`.
    [[nodiscard]] virtual QPolygonF band(int first, int last) const;
    /// Where a tag of this size names that band.
    [[nodiscard]] virtual QRectF tagPlace(int first, int last, QSizeF size) const;
    /// The centre of the small letter that tells an object's set; nothing if it would cover the name.
    [[nodiscard]] virtual std::optional<QPointF> markPlace(const QRectF& object, bool isSettled) const;
    /// What lies under the tags.
    virtual void paintGround(QPainter& /*painter*/, const Theme& /*theme*/) const {}
    virtual void paintObjects(QPainter& painter, const Theme& theme) const = 0;

    [[nodiscard]] int heightOf(int stack) const { return static_cast<int>(scene.arrangement[stack].size()); }
    /// Without the object that is moving.
    [[nodiscard]] int restingHeight(int stack) const;
    [[nodiscard]] int tickedIn(int stack) const {
        return styles.ticksSettled() ? std::min(scene.settledCounts[stack], restingHeight(stack)) : 0;
    }
    [[nodiscard]] QRectF movingPlace() const;
    [[nodiscard]] int depthOf(int stack) const { return std::min(depth, styles.depthOf(stack)); }
    /// Whether stacks go without their numbers.
    [[nodiscard]] bool isAnywhere() const { return scene.isGoal && styles.match == Match::Anywhere; }
    /// Marks who leaves when.
    void paintTurns(QPainter& painter, const Theme& theme, bool isRound = false) const;

    const BoardLayout& layout;
    const Scene& scene;
    const ObjectStyles& styles;
    const StackRoles& roles;
    int depth;

private:
    void paintBands(QPainter& painter, const Theme& theme) const;
    void paintTags(QPainter& painter, const Theme& theme) const;
    void paintSetMarks(QPainter& painter, const Theme& theme) const;
};

/// The columns and rows of the BoardLayout that a view of such a board lies on.
QSize viewGrid(SceneView view, int stacks, int depth);
BoardShape viewShape(SceneView view, const BoardShape& shape);

std::unique_ptr<ScenePicture> makeScenePicture(SceneView view, const SceneParts& parts);

} // namespace poppush
