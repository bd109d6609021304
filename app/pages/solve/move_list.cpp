#include "app/pages/solve/move_list.h"

#include "app/render/boards/board_painter.h"
#include "app/render/fitted_name.h"
#include "app/render/plans/move_words.h"
#include "app/render/quantities.h"
#include "app/widgets/appearance.h"
#include "app/widgets/screen_reader.h"

#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QTableView>

namespace poppush {
namespace {

constexpr int rowHeight = 23;

class MoveDelegate : public QStyledItemDelegate {
public:
    explicit MoveDelegate(MoveModel* model) : QStyledItemDelegate(model), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Theme& theme = screenTheme();
        const Timeline& timeline = model_->timeline();
        const Timeline::Step& step = timeline.step(index.row());
        const QRectF row = option.rect;
        painter->save();
        painter->fillRect(row, theme.card); // Covers the view's own highlight.
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(theme.accentTint);
            painter->drawRoundedRect(row, 5, 5);
        }
        if (option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange)) {
            painter->setPen(QPen(theme.accent, 2));
            painter->setBrush(Qt::NoBrush);
            painter->drawRoundedRect(row.adjusted(1, 1, -1, -1), 5, 5);
        }
        const Phase* phase = timeline.phaseOf(index.row());
        if (phase != nullptr && phase->firstMove == index.row() && index.row() > 0) {
            painter->fillRect(QRectF(row.topLeft(), QSizeF(row.width(), 1)), theme.stackWall);
        }

        painter->setFont(themeFont(12));
        const double numberWidth =
            painter->fontMetrics().horizontalAdvance(Quantities::number(timeline.length())) + 12;
        painter->setPen(theme.mutedText);
        painter->drawText(QRectF(row.topLeft(), QSizeF(numberWidth, row.height())),
                          Qt::AlignRight | Qt::AlignVCenter, Quantities::number(index.row() + 1) + '.');

        const QRectF chip(row.left() + numberWidth + 10, row.top() + 2, 48, row.height() - 4);
        painter->setFont(themeFont(12, QFont::DemiBold));
        paintObject(*painter, chip, timeline.styles()[step.object]);
        painter->setFont(themeFont(13));
        painter->setPen(theme.text);
        QRectF route;
        painter->drawText(row.adjusted(chip.right() - row.left() + 12, 0, 0, 0), Qt::AlignVCenter,
                          MoveList::tr("stack %1").arg(index.data(MoveModel::RouteRole).toString()), &route);

        const QRectF rest(QPointF(route.right() + 8, row.top()), row.bottomRight() - QPointF(8, 0));
        painter->setFont(themeFont(12));
        const bool gains =
            timeline.rules().hasExits() ? !timeline.departuresAfter(index.row() + 1).empty() : step.settles;
        painter->setPen(gains ? theme.good : theme.mutedText);
        painter->drawText(rest, Qt::AlignRight | Qt::AlignVCenter,
                          painter->fontMetrics().elidedText(index.data(MoveModel::PurposeRole).toString(),
                                                            Qt::ElideRight, qRound(rest.width())));
        painter->restore();
    }

private:
    const MoveModel* model_;
};

} // namespace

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
    const QString sentence = tr("%1 from stack %2 to stack %3")
                                 .arg(nameInSentence(timeline_->styles()[step.object].name), from, to);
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

// A table, because a list view lays out every row of a long plan before it shows one.
MoveList::MoveList(Player& player, QWidget* parent)
    : Card(parent), player_(player), model_(new MoveModel(this)), view_(new QuietView<QTableView>),
      guide_(makeLabel(TextRole::Note,
                       tr("The moves will be listed here, each with its purpose. Click one to watch it."))) {
    view_->setObjectName("moves");
    view_->setAccessibleName(tr("Plan"));
    view_->setModel(model_);
    view_->setItemDelegate(new MoveDelegate(model_));
    view_->setFrameShape(QFrame::NoFrame);
    view_->setShowGrid(false);
    view_->setTabKeyNavigation(false);
    view_->setSelectionMode(QAbstractItemView::SingleSelection);
    view_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view_->setMinimumHeight(28);
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    view_->horizontalHeader()->hide();
    view_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    view_->verticalHeader()->setMinimumSectionSize(rowHeight);
    view_->verticalHeader()->setDefaultSectionSize(rowHeight);
    view_->hide();
    guide_->setWordWrap(true);
    guide_->setAlignment(Qt::AlignTop);
    guide_->setSizePolicy(view_->sizePolicy());
    guide_->setMinimumHeight(view_->minimumHeight());
    column()->setContentsMargins(14, 8, 8, 8);
    column()->setSpacing(2);
    column()->addWidget(makeLabel(TextRole::Title, tr("Plan")));
    column()->addWidget(view_, 1);
    column()->addWidget(guide_, 1);

    const auto play = [this](const QModelIndex& index) {
        shownNumber_ = index.row() + 1; // Already in view: scrolling would move it from under the pointer.
        player_.showMove(index.row());
    };
    connect(view_, &QTableView::pressed, this, play);
    connect(view_, &QTableView::activated, this, play);
    connect(&player, &Player::positionChanged, this, &MoveList::followPlayer);
}

void MoveList::setTimeline(std::shared_ptr<const Timeline> timeline) {
    view_->setVisible(timeline->length() > 0);
    guide_->setVisible(timeline->length() == 0);
    model_->setTimeline(std::move(timeline));
    shownNumber_ = 0;
    view_->scrollToTop();
}

void MoveList::followPlayer() {
    const int number = player_.moveNumber();
    if (number == shownNumber_) {
        return;
    }
    shownNumber_ = number;
    view_->setCurrentIndex(model_->index(number - 1));
    view_->scrollTo(model_->index(std::max(0, number - 1)), QAbstractItemView::PositionAtCenter);
}

} // namespace poppush
