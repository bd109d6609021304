#include "app/pages/experiments/run_model.h"

#include "app/pages/experiments/experiment_words.h"
#include "app/render/quantities.h"

#include <algorithm>
#include <tuple>

namespace poppush {
namespace {

bool comesBefore(const RunRecord& left, const RunRecord& right, int column) {
    switch (column) {
    case RunModel::Size: return left.run.size < right.run.size;
    case RunModel::Number: return left.run.instance < right.run.instance;
    case RunModel::Solver: return left.run.setting < right.run.setting;
    case RunModel::Moves: return std::tie(left.status, left.length) < std::tie(right.status, right.length);
    case RunModel::Outcome:
        return std::tuple(left.status, left.length - left.lowerBound) <
               std::tuple(right.status, right.length - right.lowerBound);
    case RunModel::Expanded: return left.statistics.expanded < right.statistics.expanded;
    default: return left.statistics.seconds < right.statistics.seconds;
    }
}

QString cellText(const RunRecord& record, int column) {
    switch (column) {
    case RunModel::Size: return ExperimentWords::size(record.run.size);
    case RunModel::Number: return Quantities::number(record.run.instance + 1);
    case RunModel::Solver: return ExperimentWords::setting(record.run.setting);
    case RunModel::Moves: return record.status == Status::Solved ? Quantities::number(record.length) : "–";
    case RunModel::Outcome: return ExperimentWords::outcome(record);
    case RunModel::Expanded: return Quantities::brief(record.statistics.expanded);
    default: return Quantities::duration(record.statistics.seconds);
    }
}

QVariant alignmentOf(int column) {
    const bool isText = column == RunModel::Size || column == RunModel::Solver || column == RunModel::Outcome;
    const bool isBetweenTexts = column == RunModel::Number || column == RunModel::Moves;
    return ((isText           ? Qt::AlignLeft
             : isBetweenTexts ? Qt::AlignHCenter
                              : Qt::AlignRight) |
            Qt::AlignVCenter)
        .toInt();
}

} // namespace

void RunModel::clear() {
    beginResetModel();
    records_.clear();
    order_.clear();
    endResetModel();
}

void RunModel::add(std::span<const RunRecord> records) {
    if (records.empty()) {
        return;
    }
    const int firstRow = rowCount();
    beginInsertRows({}, firstRow, firstRow + static_cast<int>(records.size()) - 1);
    for (const RunRecord& record : records) {
        order_.push_back(rowCount());
        records_.push_back(record);
    }
    endInsertRows();
    sortFrom(firstRow);
}

int RunModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.size());
}

int RunModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant RunModel::data(const QModelIndex& index, int role) const {
    // A small window cuts these two short.
    const bool isLong = index.column() == Solver || index.column() == Outcome;
    if (role == Qt::DisplayRole || (role == Qt::ToolTipRole && isLong)) {
        return cellText(at(index.row()), index.column());
    }
    return role == Qt::TextAlignmentRole ? alignmentOf(index.column()) : QVariant();
}

QVariant RunModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        return {};
    }
    if (role == Qt::DisplayRole) {
        return QStringList{tr("Size"),   tr("Instance"), tr("Solver"), tr("Moves"),
                           tr("Result"), tr("Expanded"), tr("Time")}
            .value(section);
    }
    return role == Qt::TextAlignmentRole ? alignmentOf(section) : QVariant();
}

void RunModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    sortFrom(0);
}

void RunModel::sortFrom(int firstRow) {
    if (sortColumn_ < 0) {
        return;
    }
    emit layoutAboutToBeChanged({}, VerticalSortHint);
    const std::vector<int> earlierOrder = order_;
    const auto less = [this](int left, int right) {
        return sortOrder_ == Qt::AscendingOrder ? comesBefore(records_[left], records_[right], sortColumn_)
                                                : comesBefore(records_[right], records_[left], sortColumn_);
    };
    std::stable_sort(order_.begin() + firstRow, order_.end(), less);
    std::inplace_merge(order_.begin(), order_.begin() + firstRow, order_.end(), less);
    // The selection stays on its run.
    for (const QModelIndex& kept : persistentIndexList()) {
        const auto row = std::ranges::find(order_, earlierOrder[kept.row()]) - order_.begin();
        changePersistentIndex(kept, index(static_cast<int>(row), kept.column()));
    }
    emit layoutChanged({}, VerticalSortHint);
}

} // namespace poppush
