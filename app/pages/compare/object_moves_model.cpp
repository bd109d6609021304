#include "app/pages/compare/object_moves_model.h"

#include "app/render/comparison/plan_badge.h"
#include "app/render/fitted_name.h"
#include "app/render/quantities.h"
#include "app/widgets/card.h"

#include <QApplication>
#include <QCollator>

namespace poppush {

ObjectMovesModel::ObjectMovesModel(const PlanSet& plans, QObject* parent)
    : QAbstractTableModel(parent), plans_(plans) {
    connect(&plans, &PlanSet::plansChanged, this, &ObjectMovesModel::followPlans);
    followPlans();
}

void ObjectMovesModel::followPlans() {
    beginResetModel();
    lanes_ = plans_.lanesWithPlans();
    objects_ = plans_.snapshot()->objectsByMoves();
    mostMoves_ = 0;
    for (int column = 1; column <= std::ssize(lanes_) && !objects_.empty(); ++column) {
        mostMoves_ = std::max(mostMoves_, static_cast<int>(movesAt(createIndex(0, column)).size()));
    }
    endResetModel();
}

void ObjectMovesModel::sortBy(int column) {
    beginResetModel();
    if (column == 0) {
        QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
        collator.setNumericMode(true);
        std::ranges::stable_sort(objects_, collator,
                                 [this](ObjectId object) { return styleOf(object).name; });
    } else {
        const PlanTrace& trace = plans_.trace(laneOf(column));
        std::ranges::stable_sort(objects_, std::greater(),
                                 [&trace](ObjectId object) { return trace.movesOf[object].size(); });
    }
    endResetModel();
}

const std::vector<int>& ObjectMovesModel::movesAt(const QModelIndex& cell) const {
    return plans_.trace(laneOf(cell.column())).movesOf[objects_[cell.row()]];
}

const ObjectStyle& ObjectMovesModel::styleOf(ObjectId object) const {
    return plans_.lanes()[lanes_.front()].timeline->styles()[object];
}

int ObjectMovesModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(objects_.size());
}

int ObjectMovesModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(lanes_.size()) + 1;
}

QVariant ObjectMovesModel::data(const QModelIndex& cell, int role) const {
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != Qt::DecorationRole) {
        return {};
    }
    const ObjectStyle& style = styleOf(objects_[cell.row()]);
    if (role == Qt::DecorationRole) {
        return cell.column() == 0 ? style.fill : QVariant();
    }
    if (cell.column() == 0) {
        return role == Qt::DisplayRole ? style.name : plainToolTip(style.name);
    }
    const auto count = std::ssize(movesAt(cell));
    return role == Qt::DisplayRole
               ? Quantities::number(count)
               : plainToolTip(tr("%1 in plan %2: %3. Click, or press Enter, to go to one.")
                                  .arg(isolatedName(style.name), laneLetter(laneOf(cell.column())),
                                       Quantities::moves(count)));
}

QVariant ObjectMovesModel::headerData(int column, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || column > std::ssize(lanes_)) {
        return {};
    }
    if (column == 0) {
        return role == Qt::DisplayRole   ? tr("Object")
               : role == Qt::ToolTipRole ? tr("Sort by name (Shift+Enter)")
                                         : QVariant();
    }
    switch (role) {
    case Qt::DecorationRole: return planBadge(laneOf(column), qApp->devicePixelRatio());
    case Qt::AccessibleTextRole: return tr("Plan %1").arg(laneLetter(laneOf(column)));
    case Qt::ToolTipRole:
        return plainToolTip(
            tr("Sort by moves in %1 (Shift+Enter)").arg(plans_.lanes()[laneOf(column)].label));
    default: return {};
    }
}

} // namespace poppush
