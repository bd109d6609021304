// Everything that shows the compared plans: their boards under one set of controls, and on request the chart
// of their progress and each object's moves.
#pragma once

#include "app/pages/compare/plan_set.h"
#include "app/render/plans/plan_slide.h"
#include "app/widgets/player.h"

#include <QWidget>

namespace poppush {

class BoardGrid;
class DifferenceBar;
class ReviewBar;
class ViewSwitch;

class PlansView : public QWidget {
    Q_OBJECT

public:
    /// The set must outlive this.
    explicit PlansView(PlanSet& plans, QWidget* parent = nullptr);

    /// The player's commands, and those that jump between costly moves and differences.
    [[nodiscard]] QList<QAction*> playActions() const;
    [[nodiscard]] QList<QAction*> viewActions() const;
    [[nodiscard]] PlanLook look() const;
    [[nodiscard]] std::optional<Figure> slide() const;
    [[nodiscard]] std::vector<Figure> figures() const;

private:
    PlanSet& plans_;
    PlayerActions playerActions_;
    ViewSwitch* viewSwitch_;
    BoardGrid* boards_;
    ReviewBar* reviewBar_;
    DifferenceBar* differenceBar_;
    QList<QAction*> toggles_;
};

} // namespace poppush
