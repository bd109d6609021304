#include "app/pages/compare/marks_model.h"

#include "app/pages/compare/marking_session.h"
#include "app/render/comparison/reason_words.h"
#include "app/render/quantities.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"

namespace poppush {
namespace {

QVariant alignmentOfMarks(int column) {
    const bool isNumber = column == MarksModel::Moves || column == MarksModel::Excess;
    return isNumber ? QVariant::fromValue((Qt::AlignRight | Qt::AlignVCenter).toInt()) : QVariant();
}

} // namespace

MarksModel::MarksModel(const MarkingSession& session, QObject* parent)
    : QAbstractTableModel(parent), session_(session) {
    connect(&session, &MarkingSession::rowsAboutToChange, this, [this] { beginResetModel(); });
    connect(&session, &MarkingSession::rowsChanged, this, [this] { endResetModel(); });
    connect(&session, &MarkingSession::changed, this, [this] {
        if (session_.count() > 0) {
            emit dataChanged(index(0, Validity), index(session_.count() - 1, ColumnCount - 1));
        }
    });
}

int MarksModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : session_.count();
}

int MarksModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant MarksModel::headerData(int column, Qt::Orientation /*orientation*/, int role) const {
    switch (role) {
    case Qt::DisplayRole:
        return QStringList{
            tr("File"),   tr("Verdict"), tr("Moves"), tr("Excess"), tr("First bad or costly move"),
            tr("Read as")}
            .value(column);
    case Qt::ToolTipRole:
        return column == Excess ? tr("Moves more than a shortest plan")
               : column == FirstFault
                   ? tr("A move is costly if no shortest plan begins with the moves up to it")
                   : QString();
    case Qt::TextAlignmentRole: return alignmentOfMarks(column);
    default: return {};
    }
}

QVariant MarksModel::data(const QModelIndex& index, int role) const {
    switch (role) {
    case Qt::DisplayRole: return textOf(index.row(), index.column());
    case Qt::ToolTipRole:
        return plainToolTip(index.column() == File ? session_.sourceOf(index.row()).path
                                                   : detailOf(index.row()));
    case Qt::TextAlignmentRole: return alignmentOfMarks(index.column());
    case Qt::ForegroundRole: {
        const Theme& theme = screenTheme();
        const auto mark = session_.markOf(index.row());
        if (!mark || index.column() == Reading) {
            return theme.mutedText;
        }
        return index.column() != Validity ? theme.text
               : mark->isValid            ? theme.good
               : mark->file               ? theme.bad
                                          : theme.warning;
    }
    default: return {};
    }
}

QString MarksModel::textOf(int row, int column) const {
    if (column == File) {
        return session_.nameOf(row).simplified();
    }
    const auto mark = session_.markOf(row);
    if (!mark) {
        return column != Validity ? QString() : session_.isRunning() ? tr("Waiting") : tr("Not marked");
    }
    switch (column) {
    case Validity:
        if (mark->isValid) {
            return session_.excessOf(*mark) == 0 ? tr("✓ Shortest") : tr("✓ Valid");
        }
        return mark->file ? tr("✗ Not valid") : tr("? Unreadable");
    case Moves: return mark->file ? Quantities::number(*mark->length()) : "–";
    case Excess: return excessText(*mark);
    case FirstFault: return faultText(*mark).simplified();
    default: return mark->file ? ReadingWords::brief(mark->file->reading) : "–";
    }
}

QString MarksModel::excessText(const MarkedPlan& mark) const {
    if (const std::optional<int> excess = session_.excessOf(mark)) {
        return (*excess > 0 ? "+" : "") + Quantities::number(*excess);
    }
    const std::optional<int> best = session_.knowledge().bounds().best;
    return mark.isValid && best && *best < mark.length() ? "≥ " + Quantities::number(*mark.length() - *best)
                                                         : "–";
}

QString MarksModel::faultText(const MarkedPlan& mark) const {
    if (mark.isAmbiguous) {
        return tr("Two readings reach the goal, by different plans. Choose one with “Change reading”.");
    }
    if (!mark.isValid) {
        return ReadingWords::sentence(mark.reason);
    }
    if (mark.fault) {
        return tr("Move %1 is costly: %2.")
            .arg(Quantities::number(*mark.firstCostlyMove),
                 ReasonWords::fault(*mark.fault, session_.styles()));
    }
    return session_.excessOf(mark) == 0 ? QString()
           : session_.isRunning()       ? tr("Searching…")
                                        : tr("Not proven.");
}

QString MarksModel::detailOf(int row) const {
    const auto mark = session_.markOf(row);
    if (!mark) {
        return {};
    }
    QStringList sentences{faultText(*mark)};
    if (mark->file) {
        sentences += ReadingWords::notices(*mark->file);
    }
    return sentences.join(' ').simplified();
}

std::optional<int> MarksModel::sortKeyOf(const QModelIndex& index) const {
    if (index.column() == File) {
        return index.row();
    }
    const auto mark = session_.markOf(index.row());
    if (!mark) {
        return std::nullopt;
    }
    switch (index.column()) {
    case Validity: return session_.excessOf(*mark) == 0 ? 0 : mark->isValid ? 1 : mark->file ? 2 : 3;
    case Moves: return mark->length();
    case Excess: return mark->isValid ? mark->length() : std::nullopt;
    case FirstFault: return mark->isValid ? mark->firstCostlyMove : mark->firstBadMove;
    default: return mark->file ? std::optional(0) : std::nullopt;
    }
}

SortedMarks::SortedMarks(MarksModel* marks) : QSortFilterProxyModel(marks), marks_(*marks) {
    setSourceModel(marks);
}

bool SortedMarks::lessThan(const QModelIndex& left, const QModelIndex& right) const {
    const bool ascends = sortOrder() == Qt::AscendingOrder;
    const std::optional<int> mine = marks_.sortKeyOf(left);
    const std::optional<int> theirs = marks_.sortKeyOf(right);
    if (mine.has_value() != theirs.has_value()) {
        return mine.has_value() == ascends;
    }
    if (mine != theirs) {
        return mine < theirs;
    }
    const int order =
        left.column() == MarksModel::Reading ? left.data().toString().compare(right.data().toString()) : 0;
    return order != 0 ? order < 0 : (ascends ? left.row() < right.row() : right.row() < left.row());
}

} // namespace poppush
