#include "app/pages/experiments/run_model.h"

#include "app/pages/experiments/experiment_words.h"
#include "app/render/quantities.h"
#include "app/session/gauged_work.h"
#include "app/widgets/card.h"

#include <algorithm>
#include <iterator>
#include <tuple>
#include <utility>

namespace poppush {
namespace {

Effort effortForRows(int count) {
    return count <= 20'000 ? Effort::Slight : Effort::Great;
}

bool comesBefore(const RunRecord& left, const RunRecord& right, int column) {
    switch (column) {
    case RunModel::Size: return left.run.size < right.run.size;
    case RunModel::Number:
        return std::tie(left.run.instance, left.run.file.name) <
               std::tie(right.run.instance, right.run.file.name);
    case RunModel::Solver: return left.run.setting < right.run.setting;
    case RunModel::Moves: return std::tie(left.status, left.length) < std::tie(right.status, right.length);
    case RunModel::Outcome:
        return std::tuple(left.status, left.length - left.lowerBound) <
               std::tuple(right.status, right.length - right.lowerBound);
    case RunModel::Expanded: return left.statistics.expanded < right.statistics.expanded;
    default: return left.statistics.seconds < right.statistics.seconds;
    }
}

auto rowOrder(std::span<const RunRecord> records, int column, Qt::SortOrder order) {
    return [=](int left, int right) {
        return order == Qt::AscendingOrder ? comesBefore(records[left], records[right], column)
                                           : comesBefore(records[right], records[left], column);
    };
}

QString cellText(const RunRecord& record, int column) {
    switch (column) {
    case RunModel::Size: return ExperimentWords::size(record.run.size);
    case RunModel::Number:
        return record.run.file.name.empty() ? Quantities::number(record.run.instance + 1)
                                            : QString::fromStdString(record.run.file.name);
    case RunModel::Solver: return ExperimentWords::setting(record.run.setting);
    case RunModel::Moves: return record.status == Status::Solved ? Quantities::number(record.length) : "–";
    case RunModel::Outcome: return ExperimentWords::outcome(record);
    case RunModel::Expanded: return Quantities::brief(record.statistics.expanded);
    default: return Quantities::duration(record.statistics.seconds);
    }
}

QVariant alignmentOf(int column, bool isOnFiles) {
    const bool isText = (column == RunModel::Number && isOnFiles) || column == RunModel::Size ||
                        column == RunModel::Solver || column == RunModel::Outcome;
    const bool isBetweenTexts = column == RunModel::Number || column == RunModel::Moves;
    return ((isText           ? Qt::AlignLeft
             : isBetweenTexts ? Qt::AlignHCenter
                              : Qt::AlignRight) |
            Qt::AlignVCenter)
        .toInt();
}

} // namespace

void RunModel::reset(std::vector<RunRecord> records) {
    beginResetModel();
    records_ = std::make_shared<std::vector<RunRecord>>(std::move(records));
    order_.clear();
    endResetModel();
    setFilter(filter_);
}

void RunModel::setFilter(const RunFilter& filter) {
    filter_ = filter;
    sorting_.abandon();
    const auto pick = [runs = snapshot(), filter](const ProgressSink&) { return filter.pick(runs.records); };
    const auto show = [this, picked = records_->size()](std::vector<int> rows) {
        std::ranges::copy(filter_.pick(*records_, picked),
                          std::back_inserter(rows)); // Runs that ended since.
        beginResetModel();
        order_ = std::move(rows);
        endResetModel();
        sort(sortColumn_, sortOrder_);
    };
    startGauged(filtering_, effortForRows(filter.isEmpty() ? 0 : runCount()), pick, {}, show,
                [this](const QString&) { setFilter(RunFilter()); });
}

void RunModel::add(std::span<const RunRecord> records) {
    if (records.empty()) {
        return;
    }
    if (const std::size_t needed = records_->size() + records.size(); needed > records_->capacity()) {
        auto larger = std::make_shared<std::vector<RunRecord>>(); // A snapshot may still read the old one.
        larger->reserve(2 * needed);
        larger->assign(records_->begin(), records_->end());
        records_ = std::move(larger);
    }
    records_->insert(records_->end(), records.begin(), records.end());
    const std::vector<int> rows = filter_.pick(*records_, records_->size() - records.size());
    if (!rows.empty() && !filtering_.isRunning()) {
        const std::vector<int> earlierOrder = order_;
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(rows.size()) - 1);
        order_.insert(order_.end(), rows.begin(), rows.end());
        endInsertRows();
        if (sortColumn_ >= 0 && !sorting_.isRunning()) {
            showMerged(earlierOrder);
        }
    }
}

int RunModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.size());
}

int RunModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant RunModel::data(const QModelIndex& index, int role) const {
    if (index.column() == Number && isOnFiles() && role == Qt::ToolTipRole) {
        return plainToolTip(cellText(at(index.row()), Number));
    }
    // A small window cuts these two short.
    const bool isLong = index.column() == Solver || index.column() == Outcome;
    if (role == Qt::DisplayRole || (role == Qt::ToolTipRole && isLong)) {
        return cellText(at(index.row()), index.column());
    }
    return role == Qt::TextAlignmentRole ? alignmentOf(index.column(), isOnFiles()) : QVariant();
}

QVariant RunModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        return {};
    }
    if (role == Qt::DisplayRole) {
        return QStringList{
            tr("Size"),     tr("Instance"), tr("Solver"), tr("Moves"), tr("Verdict on this run"),
            tr("Expanded"), tr("Time")}
            .value(section);
    }
    return role == Qt::TextAlignmentRole ? alignmentOf(section, isOnFiles()) : QVariant();
}

void RunModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    if (column < 0) {
        sorting_.abandon();
        return;
    }
    const auto sortRows = [runs = snapshot(), rows = order_, column, order](const ProgressSink&) {
        std::vector<int> sorted = rows;
        std::ranges::stable_sort(sorted, rowOrder(runs.records, column, order));
        return sorted;
    };
    startGauged(sorting_, effortForRows(rowCount()), sortRows, {},
                std::bind_front(&RunModel::showMerged, this), [this](const QString&) { sortColumn_ = -1; });
}

void RunModel::showMerged(const std::vector<int>& sorted) {
    const auto less = rowOrder(*records_, sortColumn_, sortOrder_);
    std::vector<int> later(order_.begin() + std::ssize(sorted), order_.end());
    std::ranges::stable_sort(later, less);

    emit layoutAboutToBeChanged({}, VerticalSortHint);
    const std::vector<int> earlierOrder = std::exchange(order_, {});
    order_.reserve(earlierOrder.size());
    auto rest = sorted.begin();
    for (const int run : later) { // By bisection, since a plain merge would look at every run.
        const auto place = std::upper_bound(rest, sorted.end(), run, less);
        order_.insert(order_.end(), std::exchange(rest, place), place);
        order_.push_back(run);
    }
    order_.insert(order_.end(), rest, sorted.end());
    // The selection stays on its run.
    for (const QModelIndex& kept : persistentIndexList()) {
        const auto row = std::ranges::find(order_, earlierOrder[kept.row()]) - order_.begin();
        changePersistentIndex(kept, index(static_cast<int>(row), kept.column()));
    }
    emit layoutChanged({}, VerticalSortHint);
}

} // namespace poppush
