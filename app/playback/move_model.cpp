#include "app/playback/move_model.h"

#include "app/drawing/card.h"
#include "app/drawing/fitted_name.h"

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
    switch (role) {
    case Qt::DisplayRole: return sentence;
    case Qt::ToolTipRole: {
        const Phase* phase = timeline_->phaseOf(index.row());
        return plainToolTip(
            phase != nullptr ? tr("%1 (%2)").arg(sentence, QString::fromStdString(phase->name)) : sentence);
    }
    case RouteRole: return tr("%1 → %2").arg(from, to);
    case PurposeRole: return step.settles ? tr("to its goal") : tr("parked");
    default: return {};
    }
}

} // namespace poppush
