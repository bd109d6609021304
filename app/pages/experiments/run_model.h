// An experiment's runs as table rows. It sorts by itself, so that new runs are merged in at little cost,
// and sorts and filters many runs in the background.
#pragma once

#include "app/pages/experiments/run_filter.h"
#include "app/session/task.h"
#include "core/experiments/experiment.h"

#include <QAbstractTableModel>

namespace poppush {

/// The runs so far, for another thread. Runs that end later do not disturb them.
struct RunSnapshot {
    std::shared_ptr<const void> owner;
    std::span<const RunRecord> records;
};

class RunModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Size, Number, Solver, Moves, Outcome, Expanded, Time, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// Spare capacity saves copying them all as more are added.
    void reset(std::vector<RunRecord> records);
    void add(std::span<const RunRecord> records);
    void setFilter(const RunFilter& filter);
    /// With those that the filter hides.
    [[nodiscard]] int runCount() const { return static_cast<int>(records_->size()); }
    /// All of them, in the order in which they ended.
    [[nodiscard]] RunSnapshot snapshot() const { return {records_, *records_}; }
    [[nodiscard]] const RunRecord& at(int row) const { return (*records_)[order_[row]]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    [[nodiscard]] bool isOnFiles() const {
        return runCount() > 0 && !records_->front().run.file.name.empty();
    }
    /// Shows the first rows in the order `sorted`, with the later ones merged in.
    void showMerged(const std::vector<int>& sorted);

    std::shared_ptr<std::vector<RunRecord>> records_ = std::make_shared<std::vector<RunRecord>>();
    std::vector<int> order_; ///< Each row's index in records_.
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
    RunFilter filter_;
    Task sorting_;
    Task filtering_;
};

} // namespace poppush
