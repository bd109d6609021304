// One moment of a plan in one view, with its phase's tints. The stage and the slides paint the same frames.
#pragma once

#include "app/render/boards/scene.h"
#include "app/render/boards/scene_picture.h"
#include "app/render/plans/timeline.h"

namespace poppush {

class PlanFrame {
public:
    /// The timeline must outlive this. `layout` lies on the view's grid.
    PlanFrame(const Timeline& timeline, Scene scene, SceneView view, const BoardLayout& layout,
              const Theme& theme, bool showsPhase = true);
    Q_DISABLE_COPY_MOVE(PlanFrame)

    [[nodiscard]] const Scene& scene() const { return scene_; }
    [[nodiscard]] const StackRoles& roles() const { return roles_; }
    [[nodiscard]] const ScenePicture& picture() const { return *picture_; }
    /// The overlay may be null. A goal that is not drawn is put in words.
    void paint(QPainter& painter, const SceneOverlay* overlay) const;

private:
    const Timeline& timeline_;
    Scene scene_;
    BoardLayout layout_;
    const Theme& theme_;
    StackRoles roles_;
    ObjectStyles setStyles_; ///< Empty while objects have their usual colours.
    std::unique_ptr<ScenePicture> picture_;
};

} // namespace poppush
