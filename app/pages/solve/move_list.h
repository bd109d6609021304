// The plan as a list that follows the player. Choosing a move plays it.
#pragma once

#include "app/pages/solve/move_model.h"
#include "app/widgets/card.h"
#include "app/widgets/player.h"

class QTableView;

namespace poppush {

class MoveList : public Card {
    Q_OBJECT

public:
    explicit MoveList(Player& player, QWidget* parent = nullptr);

    void setTimeline(std::shared_ptr<const Timeline> timeline);

private:
    void followPlayer();

    Player& player_;
    MoveModel* model_;
    QTableView* view_;
    QLabel* guide_; ///< Stands in for the list while there are no moves.
    int shownNumber_ = 0;
};

} // namespace poppush
