// One lane of a comparison: its name and length over its board. One without a plan is not shown.
#pragma once

#include "app/pages/compare/plan_set.h"

#include <QWidget>

class QLabel;

namespace poppush {

class DifferenceRibbon;
class StageCanvas;

/// In a low board the gripper's rail would take more room than the stacks, so it lies out of view. A zoomed
/// canvas has controls along its edges, and a focused one its ring, so they are shown whole.
class CanvasFrame : public QWidget {
public:
    explicit CanvasFrame(StageCanvas* canvas);

    void place();
    /// For a goal in words, which has no rail to hide.
    void setShowsWords(bool showsWords) { showsWords_ = showsWords; }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { place(); }

private:
    StageCanvas* canvas_;
    bool showsWords_ = false;
};

class PlanBoard : public QWidget {
    Q_OBJECT

public:
    PlanBoard(PlanSet& plans, int lane, QWidget* parent);

    void followLane();
    [[nodiscard]] StageCanvas* canvas() const { return canvas_; }
    /// Where the picture is.
    [[nodiscard]] CanvasFrame* frame() const { return frame_; }
    /// What is on screen.
    [[nodiscard]] Scene scene() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void followReview();
    void fitText();
    void followPlayer();

    PlanSet& plans_;
    int lane_;
    std::shared_ptr<const Timeline> timeline_;
    QString plainStanding_; ///< For while no move is marked.
    QString spokenCaption_;
    Player follower_; ///< Never runs: it holds this lane's position for the canvas.
    QLabel* badge_;
    QLabel* label_;
    QLabel* length_;
    QLabel* standing_;
    QLabel* note_;
    StageCanvas* canvas_;
    CanvasFrame* frame_;
    DifferenceRibbon* ribbon_;
    QLabel* caption_;
};

} // namespace poppush
