// An experiment summed up as table rows: one for each size and setting, whether or not it has runs yet.
#pragma once

#include "app/pages/experiments/run_filter.h"
#include "core/experiments/experiment_summary.h"

#include <QAbstractTableModel>
#include <QSortFilterProxyModel>

namespace poppush {

class SummaryModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        Size,
        Solver,
        Runs,
        Solved,
        Proven,
        Moves,
        Bound,
        Time,
        Impossible,
        Failed,
        Skipped,
        ColumnCount
    };

    /// The summary must outlive this.
    SummaryModel(const ExperimentSummary& summary, QObject* parent);

    void setExperiment(const Experiment& experiment);
    void followSummary();
    [[nodiscard]] const RunTally& total() const { return summary_.total(); }
    [[nodiscard]] ExperimentSize sizeAt(int row) const { return sizes_[row / settings_.size()]; }
    [[nodiscard]] const ExperimentSetting& settingAt(int row) const {
        return settings_[row % settings_.size()];
    }
    /// Nothing in the columns of text, and where the runs so far give no value.
    [[nodiscard]] std::optional<double> valueAt(const QModelIndex& index) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] RunTally tallyAt(int row) const { return summary_.tally(sizeAt(row), settingAt(row)); }
    [[nodiscard]] QString textAt(const QModelIndex& index) const;

    const ExperimentSummary& summary_;
    std::vector<ExperimentSize> sizes_;
    std::vector<ExperimentSetting> settings_;
};

/// The summary's rows, filtered, and sorted by value.
class SummaryRows : public QSortFilterProxyModel {
public:
    explicit SummaryRows(SummaryModel* model);

    void setFilter(const RunFilter& filter);

protected:
    [[nodiscard]] bool filterAcceptsRow(int row, const QModelIndex& parent) const override;
    [[nodiscard]] bool lessThan(const QModelIndex& left, const QModelIndex& right) const override;

private:
    const SummaryModel* model_;
    RunFilter filter_;
};

} // namespace poppush
