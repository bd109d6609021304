// One lane of a comparison: its name and length over its board, or its note while it has no plan.
#pragma once

#include "app/pages/compare/plan_set.h"

#include <QWidget>

class QLabel;

namespace poppush {

class DifferenceRibbon;
class StageCanvas;

class PlanBoard : public QWidget {
    Q_OBJECT

public:
    PlanBoard(PlanSet& plans, int lane, QWidget* parent);

    void followLane();
    [[nodiscard]] QWidget* canvas() const;
    /// What is on screen.
    [[nodiscard]] Scene scene() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitText();
    void followPlayer();

    PlanSet& plans_;
    int lane_;
    std::shared_ptr<const Timeline> timeline_;
    Player follower_; ///< Never runs: it holds this lane's position for the canvas.
    QLabel* label_;
    QLabel* length_;
    QLabel* standing_;
    QLabel* note_;
    StageCanvas* canvas_;
    QWidget* frame_;
    DifferenceRibbon* ribbon_;
    QLabel* caption_;
};

} // namespace poppush
