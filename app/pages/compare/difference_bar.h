// Chooses the alignment and the reference, jumps from difference to difference, and tells the present one.
#pragma once

#include "app/pages/compare/plan_set.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace poppush {

class DifferenceBar : public QWidget {
    Q_OBJECT

public:
    explicit DifferenceBar(PlanSet& plans);

    QAction* const previous;
    QAction* const next;

    /// For the owner to place.
    [[nodiscard]] QList<QWidget*> choosers() const;

private:
    struct Stop {
        double time = 0; ///< At which the plans part.
        int lane = 0;
        Difference difference;

        bool operator==(const Stop&) const = default;
    };

    void layOut();
    void followPlans();
    void followClock();
    void followPlayer();
    [[nodiscard]] Stop stopFor(int lane, const Difference& difference) const;
    /// Indices into stops_, which lie outside it if there is none.
    [[nodiscard]] int previousStop() const;
    [[nodiscard]] int nextStop() const;
    [[nodiscard]] bool isAtChosenStop() const;
    void jumpTo(int index);

    PlanSet& plans_;
    QComboBox* alignment_;
    QComboBox* reference_;
    QLabel* caption_;
    std::vector<Stop> stops_; ///< Of all lanes, by time.
    int chosen_ = -1;         ///< The stop last jumped to. Several can share a time.
};

} // namespace poppush
