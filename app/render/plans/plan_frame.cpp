#include "app/render/plans/plan_frame.h"

#include "app/render/boards/goal_card.h"

#include <QPainter>

namespace poppush {

PlanFrame::PlanFrame(const Timeline& timeline, Scene scene, SceneView view, const BoardLayout& layout,
                     const Theme& theme, bool showsPhase)
    : timeline_(timeline), scene_(std::move(scene)), layout_(layout), theme_(theme) {
    // The start and the goal are shown as they were drawn.
    const int current = scene_.movesMade - (scene_.move ? 0 : 1);
    if (showsPhase && current >= 0 && scene_.movesMade < timeline.length()) {
        roles_ = timeline.rolesIn(current);
    }
    if (roles_.dividesObjects()) {
        setStyles_ = stylesBySet(timeline.styles(), roles_, theme);
    }
    picture_ =
        makeScenePicture(view, {layout_, scene_, setStyles_.empty() ? timeline.styles() : setStyles_, roles_,
                                view == SceneView::Shelf ? layout.stackCount() - 2 : layout.rowCount()});
}

void PlanFrame::paint(QPainter& painter, const SceneOverlay* overlay) const {
    if (scene_.isGoal && !traitsOf(timeline_.instance().match).hasGoal) {
        paintGoalCard(painter, layout_.view(), timeline_.instance(), timeline_.styles(), theme_);
        return;
    }
    painter.save();
    picture_->paint(painter, theme_);
    if (overlay != nullptr) {
        overlay->paint(painter, scene_, picture_->places(), theme_);
    }
    painter.restore();
}

} // namespace poppush
