// The lanes' boards, in as many columns as make their objects largest. It scrolls before they get too small.
#pragma once

#include "app/pages/compare/plan_set.h"

#include <QScrollArea>

class QLabel;

namespace poppush {

class PlanBoard;

class BoardGrid : public QScrollArea {
    Q_OBJECT

public:
    explicit BoardGrid(PlanSet& plans);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void followLanes();
    [[nodiscard]] QSize cellSize(int columns) const;
    [[nodiscard]] int bestColumnCount() const;
    void placeBoards();

    PlanSet& plans_;
    QLabel* invitation_;
    std::vector<PlanBoard*> boards_;
};

} // namespace poppush
