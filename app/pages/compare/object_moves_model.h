// How often each plan moves each object: a row for an object, its name first and then a column for a plan.
// The most handled objects come first.
#pragma once

#include "app/pages/compare/plan_set.h"

#include <QAbstractTableModel>

namespace poppush {

class ObjectMovesModel : public QAbstractTableModel {
    Q_OBJECT

public:
    ObjectMovesModel(const PlanSet& plans, QObject* parent);

    /// For any column but the first.
    [[nodiscard]] int laneOf(int column) const { return lanes_[column - 1]; }
    [[nodiscard]] const std::vector<int>& movesAt(const QModelIndex& cell) const;
    /// The highest count in the table.
    [[nodiscard]] int mostMoves() const { return mostMoves_; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override;
    [[nodiscard]] QVariant headerData(int column, Qt::Orientation orientation, int role) const override;
    /// By name, or by that plan's counts, most first.
    void sortBy(int column);

private:
    void followPlans();
    [[nodiscard]] const ObjectStyle& styleOf(ObjectId object) const;

    const PlanSet& plans_;
    std::vector<int> lanes_;
    std::vector<ObjectId> objects_;
    int mostMoves_ = 0;
};

} // namespace poppush
