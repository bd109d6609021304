#include "app/pages/experiments/summary_model.h"

#include "app/pages/experiments/experiment_words.h"
#include "app/render/quantities.h"

#include <QLocale>

#include <algorithm>

namespace poppush {
namespace {

QVariant summaryAlignment(int column) {
    return ((column <= SummaryModel::Solver ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter).toInt();
}

} // namespace

SummaryModel::SummaryModel(const ExperimentSummary& summary, QObject* parent)
    : QAbstractTableModel(parent), summary_(summary) {}

void SummaryModel::setExperiment(const Experiment& experiment) {
    beginResetModel();
    sizes_ = summarySizesOf(experiment);
    settings_ = experiment.settings;
    endResetModel();
}

void SummaryModel::followSummary() {
    if (rowCount() > 0) {
        emit dataChanged(index(0, Runs), index(rowCount() - 1, ColumnCount - 1));
    }
}

int SummaryModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(sizes_.size() * settings_.size());
}

int SummaryModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

std::optional<double> SummaryModel::valueAt(const QModelIndex& index) const {
    const RunTally tally = tallyAt(index.row());
    switch (index.column()) {
    case Runs: return tally.runs;
    case Impossible: return tally.impossible;
    case Failed: return tally.failed;
    case Skipped: return tally.skipped;
    case Solved: return tally.solvedPercent();
    case Proven: return tally.provenPercent();
    case Moves: return tally.meanLength();
    case Bound: return tally.meanLowerBound();
    case Time: return tally.runs > 0 ? std::optional(tally.seconds / tally.runs) : std::nullopt;
    default: return std::nullopt;
    }
}

QString SummaryModel::textAt(const QModelIndex& index) const {
    if (index.column() <= Solver) {
        return index.column() == Size ? ExperimentWords::size(sizeAt(index.row()))
                                      : ExperimentWords::setting(settingAt(index.row()));
    }
    const std::optional<double> value = valueAt(index);
    if (!value) {
        return "–";
    }
    const RunTally tally = tallyAt(index.row());
    const auto mean = [](double moves) { return QLocale().toString(moves, 'f', 1); };
    switch (index.column()) {
    case Runs:
    case Failed:
    case Skipped:
    case Impossible: return Quantities::number(static_cast<int>(*value));
    case Moves: {
        const std::optional<double> error = tally.standardError();
        return mean(*value) + (tally.coversSolvedOnly() ? "*" : "") +
               (error ? " ± " + mean(*error) : QString());
    }
    case Bound: return mean(*value);
    case Time: return Quantities::duration(*value);
    default: // Rounding must not make "all" or "none" of what is not.
        return tr("%1%").arg(qRound(*value > 0 && *value < 100 ? std::clamp(*value, 1.0, 99.0) : *value));
    }
}

QVariant SummaryModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::DisplayRole || (role == Qt::ToolTipRole && index.column() <= Solver)) {
        return textAt(index);
    }
    if ((role == Qt::ToolTipRole || role == Qt::AccessibleDescriptionRole) && index.column() == Moves &&
        tallyAt(index.row()).coversSolvedOnly()) {
        return tr("Over solved instances only, which tend to be the easy ones");
    }
    return role == Qt::TextAlignmentRole ? summaryAlignment(index.column()) : QVariant();
}

QVariant SummaryModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        return {};
    }
    if (role == Qt::DisplayRole) {
        return QStringList{tr("Size"),       tr("Solver"),     tr("Runs"),   tr("Solved"),
                           tr("Proven"),     tr("Mean moves"), tr("Bound"),  tr("Time"),
                           tr("Impossible"), tr("Failed"),     tr("Skipped")}
            .value(section);
    }
    if (role == Qt::ToolTipRole) {
        return QStringList{tr("Stacks × depth × objects"),
                           tr("With its weight and heuristic"),
                           tr("That have ended"),
                           tr("Of the instances that are not proven impossible"),
                           tr("Solved, with a proof that the plan is shortest"),
                           tr("With the standard error. A star marks a mean over solved instances only"),
                           tr("The mean lower bound: shortest plans have at least so many moves on average"),
                           tr("The mean of all runs, solved or not"),
                           tr("Proven to have no plan. They count in no share and no mean of moves"),
                           tr("Your program crashed, or gave no plan that holds. They count as not solved"),
                           tr("Files that the solver does not apply to. They count in nothing else")}
            .value(section);
    }
    return role == Qt::TextAlignmentRole ? summaryAlignment(section) : QVariant();
}

SummaryRows::SummaryRows(SummaryModel* model) : QSortFilterProxyModel(model), model_(model) {
    setSourceModel(model);
}

void SummaryRows::setFilter(const RunFilter& filter) {
    filter_ = filter;
    invalidate();
}

bool SummaryRows::filterAcceptsRow(int row, const QModelIndex& /*parent*/) const {
    return filter_.accepts(model_->sizeAt(row), model_->settingAt(row));
}

bool SummaryRows::lessThan(const QModelIndex& left, const QModelIndex& right) const {
    switch (left.column()) {
    case SummaryModel::Size: return model_->sizeAt(left.row()) < model_->sizeAt(right.row());
    case SummaryModel::Solver: return model_->settingAt(left.row()) < model_->settingAt(right.row());
    default: { // Rows without a value come last.
        const std::optional<double> one = model_->valueAt(left);
        const std::optional<double> other = model_->valueAt(right);
        return one && other ? *one < *other : (sortOrder() == Qt::AscendingOrder ? one : other).has_value();
    }
    }
}

} // namespace poppush
