// The boards of the lanes that have a plan, in as many columns as make their objects largest, and the goal
// beside them. The boards scroll before they get too small, and the goal stays where it is.
#pragma once

#include "app/pages/compare/plan_board.h"

#include <QScrollArea>

namespace poppush {

class BoardGrid : public QScrollArea {
    Q_OBJECT

public:
    explicit BoardGrid(PlanSet& plans);

    [[nodiscard]] SceneView view() const { return view_; }
    void setView(SceneView view);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void followLanes();
    void showChosenLane();
    [[nodiscard]] int boardCount() const { return static_cast<int>(plans_.snapshot()->planned.size()); }
    [[nodiscard]] QSize cellSize(int columns) const;
    [[nodiscard]] int bestColumnCount() const;
    void placeBoards();
    void placeGoal();

    PlanSet& plans_;
    SceneView view_ = SceneView::Stacks;
    QLabel* invitation_;
    std::vector<PlanBoard*> boards_;
    int shownChoice_ = -1;
    Player goalPlayer_; ///< Never runs.
    std::shared_ptr<const Timeline> goal_;
    QWidget* goalCard_;
    QLabel* goalTitle_;
    StageCanvas* goalCanvas_;
    CanvasFrame* goalFrame_;
};

} // namespace poppush
