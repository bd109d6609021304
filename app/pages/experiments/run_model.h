// An experiment's runs as table rows. It sorts by itself, so that new runs are merged in at little cost.
#pragma once

#include "core/experiments/experiment.h"

#include <QAbstractTableModel>

namespace poppush {

class RunModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Size, Number, Solver, Moves, Outcome, Expanded, Time, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void clear();
    void add(std::span<const RunRecord> records);
    /// In the order in which they ended.
    [[nodiscard]] const std::vector<RunRecord>& records() const { return records_; }
    [[nodiscard]] const RunRecord& at(int row) const { return records_[order_[row]]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    /// The rows before `firstRow` are in order already.
    void sortFrom(int firstRow);

    std::vector<RunRecord> records_;
    std::vector<int> order_; ///< Each row's index in records_.
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace poppush
