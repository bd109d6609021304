#include "app/pages/solve/move_model.h"

#include "app/render/fitted_name.h"
#include "app/render/plans/move_words.h"
#include "app/widgets/card.h"

namespace poppush {

MoveModel::MoveModel(QObject* parent) : QAbstractListModel(parent), timeline_(std::make_shared<Timeline>()) {}

void MoveModel::setTimeline(std::shared_ptr<const Timeline> timeline) {
    beginResetModel();
    timeline_ = std::move(timeline);
    endResetModel();
}

int MoveModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : timeline_->length();
}

QVariant MoveModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Timeline::Step& step = timeline_->step(index.row());
    const QString from = QString::number(step.move.from + 1);
    const QString to = QString::number(step.move.to + 1);
    const QString sentence =
        tr("%1 from stack %2 to stack %3").arg(isolatedName(timeline_->styles()[step.object].name), from, to);
    const MoveWords words(*timeline_);
    switch (role) {
    case Qt::DisplayRole: return sentence;
    case Qt::ToolTipRole: {
        const QString told = tr("%1. %2").arg(sentence, words.reason(index.row()));
        const Phase* phase = timeline_->phaseOf(index.row());
        return plainToolTip(phase != nullptr ? tr("%1 (%2)").arg(told, QString::fromStdString(phase->name))
                                             : told);
    }
    case Qt::AccessibleDescriptionRole: return words.reason(index.row());
    case RouteRole: return tr("%1 → %2").arg(from, to);
    case PurposeRole: return words.briefReason(index.row());
    default: return {};
    }
}

} // namespace poppush
