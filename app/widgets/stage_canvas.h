// The picture on the stage. While zoomed, its view goes along with the moving object.
#pragma once

#include "app/render/plans/plan_frame.h"
#include "app/render/plans/plan_slide.h"
#include "app/widgets/board_viewport.h"
#include "app/widgets/player.h"

#include <QWidget>

#include <memory>

namespace poppush {

class AccessibleBoard;
struct SeenBoard;

class StageCanvas : public QWidget {
    Q_OBJECT

public:
    explicit StageCanvas(const Player& player, QWidget* parent = nullptr);

    void setTimeline(std::shared_ptr<const Timeline> timeline);
    void setView(SceneView view);
    void setOverlay(std::shared_ptr<const SceneOverlay> overlay);
    /// Whether a construction's phases tint the board. At first they do not.
    void setShowsPhases(bool showsPhases) { showsPhases_ = showsPhases; }

    [[nodiscard]] const PlanLook& look() const { return look_; }
    /// The player's, in whole moves while it plays too fast for the animation, and with reduced motion.
    [[nodiscard]] double position() const;
    [[nodiscard]] Scene scene() const;
    [[nodiscard]] PlanFrame frame() const;
    [[nodiscard]] BoardViewport& viewport() const { return *viewport_; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] bool playsFasterThan(double speed) const;
    [[nodiscard]] QString toolTipAt(QPointF point) const;
    [[nodiscard]] SeenBoard seen() const;
    void showToolTip(QPoint pointer);
    void fitGrid();
    void followPlayer();
    void glideTo(const QRectF& interest, double moves);

    const Player& player_;
    std::shared_ptr<const Timeline> timeline_;
    PlanLook look_;
    bool showsPhases_ = false;
    BoardViewport* viewport_;
    AccessibleBoard* accessible_;
    double followedPosition_ = 0;
    QPointF lastInterest_;       ///< On the board's grid.
    bool isLookingAway_ = false; ///< The user has panned since the last command to the player.
};

} // namespace poppush
