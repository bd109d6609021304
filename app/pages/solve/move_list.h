// The plan as a list that follows the player. Choosing a move plays it.
#pragma once

#include "app/render/plans/timeline.h"
#include "app/widgets/card.h"
#include "app/widgets/player.h"

#include <QAbstractListModel>

#include <memory>

class QTableView;

namespace poppush {

/// A timeline's moves as rows. Rows are made on demand, so a long plan costs nothing extra.
class MoveModel : public QAbstractListModel {
    Q_OBJECT

public:
    enum Role {
        RouteRole = Qt::UserRole, ///< "3 → 1"
        PurposeRole,              ///< As MoveWords::briefReason()
    };

    explicit MoveModel(QObject* parent = nullptr);

    void setTimeline(std::shared_ptr<const Timeline> timeline);
    [[nodiscard]] const Timeline& timeline() const { return *timeline_; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    std::shared_ptr<const Timeline> timeline_;
};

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
