#include "app/pages/practice/attempt_model.h"

#include "app/pages/practice/feedback_banner.h"
#include "app/pages/practice/practice_session.h"
#include "app/pages/practice/practice_words.h"
#include "app/render/quantities.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"

namespace poppush {

AttemptModel::AttemptModel(const PracticeSession& session, QObject* parent)
    : QAbstractTableModel(parent), session_(session) {
    connect(&session, &PracticeSession::movesChanged, this, [this] {
        beginResetModel();
        endResetModel();
    });
    connect(&session, &PracticeSession::changed, this, [this] {
        if (const int own = session_.log().length(); own > 0) {
            emit dataChanged(index(0, Cost), index(own - 1, Cost));
        }
    });
}

int AttemptModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : session_.timeline()->length();
}

QVariant AttemptModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const QStringList titles{tr("Move"), tr("Object"), tr("Stacks"), tr("Cost")};
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

QVariant AttemptModel::data(const QModelIndex& index, int role) const {
    const int row = index.row();
    if (!index.isValid() || row >= rowCount({})) {
        return {};
    }
    const Timeline::Step& step = session_.timeline()->step(row);
    const ObjectStyle& style = session_.timeline()->styles()[step.object];
    const Verdict verdict = row < session_.log().length()
                                ? PracticeWords::ofMove(session_.log(), row)
                                : Verdict{tr("Made for you"), tr("for you"), Verdict::Tone::Neutral, {}};
    const bool isAside = index.column() == Number || index.column() == Cost;
    switch (role) {
    case Qt::DisplayRole:
        return std::array{Quantities::number(row + 1), style.name,
                          tr("%1 → %2").arg(step.move.from + 1).arg(step.move.to + 1),
                          verdict.badge}[index.column()];
    case Qt::ToolTipRole:
        return plainToolTip(tr("%1. %2").arg(PracticeWords::move(session_, row), verdict.headline));
    case Qt::DecorationRole: return index.column() == Object ? QVariant(style.fill) : QVariant();
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (isAside ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    case Qt::ForegroundRole:
        if (index.column() == Cost && verdict.tone != Verdict::Tone::Neutral) {
            return FeedbackBanner::inkFor(verdict.tone, screenTheme());
        }
        return isAside ? screenTheme().mutedText : screenTheme().text;
    default: return {};
    }
}

} // namespace poppush
