// Steps from one marked move to the next, plan by plan, tells what is wrong with it, and plays the better
// way.
#pragma once

#include "app/pages/compare/plan_set.h"

#include <QWidget>

class QLabel;

namespace poppush {

class ReviewBar : public QWidget {
    Q_OBJECT

public:
    explicit ReviewBar(PlanSet& plans);

    QAction* const previous;
    QAction* const next;
    QAction* const better;

    /// On the marked move or the better way that is on show; otherwise empty.
    [[nodiscard]] QString remark() const;

private:
    struct Stop {
        int lane = 0;
        int index = 0;
    };

    /// The chosen lane's move on show, if it is marked.
    [[nodiscard]] std::optional<Stop> presentStop() const;
    /// `direction` is 1 or -1. Past the last plan comes the first.
    [[nodiscard]] std::optional<Stop> stopBeyond(int direction) const;
    void step(int direction);
    void toggleBetter();
    [[nodiscard]] QString words() const;
    void follow();

    PlanSet& plans_;
    QLabel* caption_;
};

} // namespace poppush
