// Everything that shows the compared plans: their boards under one set of controls, and below them the chart
// of their progress and each object's moves.
#pragma once

#include "app/pages/compare/plan_set.h"
#include "app/render/figure.h"
#include "app/widgets/player.h"

#include <QWidget>

namespace poppush {

class DifferenceBar;

class PlansView : public QWidget {
    Q_OBJECT

public:
    /// The set must outlive this.
    explicit PlansView(PlanSet& plans, QWidget* parent = nullptr);

    /// The player's commands, and those that jump between differences.
    [[nodiscard]] QList<QAction*> playActions() const;
    [[nodiscard]] std::optional<Figure> slide() const;
    [[nodiscard]] std::vector<Figure> figures() const;

private:
    PlanSet& plans_;
    PlayerActions playerActions_;
    DifferenceBar* differenceBar_;
};

} // namespace poppush
