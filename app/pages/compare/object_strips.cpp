#include "app/pages/compare/object_strips.h"

#include "app/render/comparison/plan_badge.h"
#include "app/render/fitted_name.h"
#include "app/render/plans/plan_slide.h"
#include "app/render/quantities.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"

#include <QAbstractTableModel>
#include <QApplication>
#include <QCollator>
#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace poppush {
namespace {

class StripDelegate : public QStyledItemDelegate {
public:
    explicit StripDelegate(ObjectStrips* strips) : QStyledItemDelegate(strips), strips_(strips) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& cell) const override {
        if (!strips_->hasStrip(cell)) {
            QStyledItemDelegate::paint(painter, option, cell);
            return;
        }
        painter->save();
        strips_->paintStrip(*painter, cell);
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->setPen(QPen(screenTheme().accent, 2));
            painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
        }
        painter->restore();
    }

private:
    ObjectStrips* strips_;
};

} // namespace

/// How often each plan moves each object: a row for an object, its name first and then a column for a plan.
/// The most handled objects come first.
class ObjectMovesModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(ObjectMovesModel)

public:
    ObjectMovesModel(const PlanSet& plans, QObject* parent);

    [[nodiscard]] bool isOfPlan(int column) const { return column >= 1 && column <= std::ssize(lanes_); }
    /// For a column of a plan.
    [[nodiscard]] int laneOf(int column) const { return lanes_[column - 1]; }
    [[nodiscard]] const std::vector<int>& movesAt(const QModelIndex& cell) const;
    /// The highest count in the table.
    [[nodiscard]] int mostMoves() const { return mostMoves_; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override;
    [[nodiscard]] QVariant headerData(int column, Qt::Orientation orientation, int role) const override;
    /// By name, or by that plan's counts, most first.
    void sortBy(int column);

private:
    void followPlans();
    [[nodiscard]] const ObjectStyle& styleOf(ObjectId object) const;

    const PlanSet& plans_;
    std::vector<int> lanes_;
    std::vector<ObjectId> objects_;
    int mostMoves_ = 0;
    bool hasDifferences_ = false;
};

ObjectMovesModel::ObjectMovesModel(const PlanSet& plans, QObject* parent)
    : QAbstractTableModel(parent), plans_(plans) {
    connect(&plans, &PlanSet::plansChanged, this, &ObjectMovesModel::followPlans);
    followPlans();
}

void ObjectMovesModel::followPlans() {
    beginResetModel();
    lanes_ = plans_.lanesWithPlans();
    objects_ = plans_.snapshot()->objectsByMoves();
    hasDifferences_ = !objects_.empty() && plans_.snapshot()->extraMovesOf(0).has_value();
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
    } else if (!isOfPlan(column)) {
        std::ranges::stable_sort(objects_, std::greater(),
                                 [this](ObjectId object) { return plans_.snapshot()->extraMovesOf(object); });
    } else {
        const PlanHistory& history = plans_.history(laneOf(column));
        std::ranges::stable_sort(objects_, std::greater(),
                                 [&history](ObjectId object) { return history.movesOf[object].size(); });
    }
    endResetModel();
}

const std::vector<int>& ObjectMovesModel::movesAt(const QModelIndex& cell) const {
    return plans_.history(laneOf(cell.column())).movesOf[objects_[cell.row()]];
}

const ObjectStyle& ObjectMovesModel::styleOf(ObjectId object) const {
    return plans_.lanes()[lanes_.front()].timeline->styles()[object];
}

int ObjectMovesModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(objects_.size());
}

int ObjectMovesModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(lanes_.size()) + (hasDifferences_ ? 2 : 1);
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
    if (!isOfPlan(cell.column())) {
        const int extra = plans_.snapshot()->extraMovesOf(objects_[cell.row()]).value_or(0);
        const QString sign = extra > 0 ? "+" : extra < 0 ? "−" : "";
        return role == Qt::DisplayRole ? sign + Quantities::number(std::abs(extra)) : QVariant();
    }
    const auto count = std::ssize(movesAt(cell));
    return role == Qt::DisplayRole
               ? Quantities::number(count)
               : plainToolTip(tr("%1 in plan %2: %3. Click, or press Enter, to go to one.")
                                  .arg(isolatedName(style.name),
                                       plans_.snapshot()->glyph(laneOf(cell.column())),
                                       Quantities::moves(count)));
}

QVariant ObjectMovesModel::headerData(int column, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || column >= columnCount({})) {
        return {};
    }
    if (column == 0) {
        return role == Qt::DisplayRole   ? tr("Object")
               : role == Qt::ToolTipRole ? tr("Sort by name (Shift+Enter)")
                                         : QVariant();
    }
    if (!isOfPlan(column)) {
        return role == Qt::DisplayRole ? tr("Difference")
               : role == Qt::ToolTipRole
                   ? tr("Moves more than in plan %1, in the plan that differs most. Sort by it (Shift+Enter)")
                         .arg(plans_.snapshot()->glyph(plans_.reference()))
                   : QVariant();
    }
    switch (role) {
    case Qt::DecorationRole:
        return planBadge(plans_.lanes()[laneOf(column)].mark, qApp->devicePixelRatio(), screenTheme());
    case Qt::DisplayRole: return plans_.lanes()[laneOf(column)].label;
    case Qt::ToolTipRole:
        return plainToolTip(
            tr("Sort by moves in %1 (Shift+Enter)").arg(plans_.lanes()[laneOf(column)].label));
    default: return {};
    }
}

ObjectStrips::ObjectStrips(PlanSet& plans) : plans_(plans), moves_(new ObjectMovesModel(plans, this)) {
    setObjectName("objectStrips");
    setAccessibleName(tr("Moves of each object in each plan"));
    setModel(moves_);
    setItemDelegate(new StripDelegate(this));
    setFont(themeFont(12));
    setIconSize({10, 10});
    setFrameShape(QFrame::NoFrame);
    setMinimumHeight(76);
    setShowGrid(false);
    setWordWrap(false);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(18);
    verticalHeader()->setDefaultSectionSize(18);
    QHeaderView* header = horizontalHeader();
    setThemedStyle(header,
                   "QHeaderView::section { border: none; padding: 1px 3px; background: %1; color: %2 }",
                   {&Theme::card, &Theme::mutedText});
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setMinimumSectionSize(44);
    header->setFixedHeight(22);
    header->setTextElideMode(Qt::ElideRight);
    const auto sizeColumns = [this, header] {
        header->setSectionResizeMode(QHeaderView::Stretch);
        header->setSectionResizeMode(0, QHeaderView::Interactive);
        header->resizeSection(0, 84);
        if (const int last = header->count() - 1; last > 0 && !moves_->isOfPlan(last)) {
            header->setSectionResizeMode(last, QHeaderView::Fixed);
            header->resizeSection(last, 76);
        }
    };
    sizeColumns();
    connect(moves_, &QAbstractItemModel::modelReset, this, sizeColumns);
    connect(header, &QHeaderView::sectionClicked, moves_, &ObjectMovesModel::sortBy);
    connect(&plans.player(), &Player::positionChanged, viewport(), qOverload<>(&QWidget::update));
}

bool ObjectStrips::hasStrip(const QModelIndex& cell) const {
    return moves_->isOfPlan(cell.column());
}

/// Leaves room on the left for the count. That of a plan that fails ends early.
QRectF ObjectStrips::stripRect(const QModelIndex& cell) const {
    const QFontMetrics bold(themeFont(12, QFont::Bold));
    const int countWidth = bold.horizontalAdvance(Quantities::number(moves_->mostMoves())) + 9;
    const Lane& lane = plans_.lanes()[moves_->laneOf(cell.column())];
    QRectF strip = visualRect(cell).adjusted(countWidth, 3, -6, -3);
    strip.setWidth(strip.width() * barShareOf(*lane.timeline, lane.reachesGoal));
    return strip;
}

double ObjectStrips::xOf(const QModelIndex& cell, double moves) const {
    const QRectF strip = stripRect(cell);
    return strip.left() + moves * strip.width() / std::max(1, plans_.length(moves_->laneOf(cell.column())));
}

double ObjectStrips::movesAt(const QModelIndex& cell, double x) const {
    const QRectF strip = stripRect(cell);
    return std::clamp((x - strip.left()) / strip.width(), 0.0, 1.0) *
           plans_.length(moves_->laneOf(cell.column()));
}

void ObjectStrips::paintStrip(QPainter& painter, const QModelIndex& cell) const {
    const Theme& theme = screenTheme();
    const int lane = moves_->laneOf(cell.column());
    const std::vector<int>& moves = moves_->movesAt(cell);
    const QRectF strip = stripRect(cell);
    QRectF box = visualRect(cell).adjusted(2, 1, -2, -1);
    box.setRight(strip.right() + 4);
    // Twice is ordinary: out of the way, and home.
    const double heat =
        moves.size() <= 2 ? 0 : static_cast<double>(moves.size() - 2) / (moves_->mostMoves() - 2);
    QColor tint = theme.warning;
    tint.setAlphaF(static_cast<float>(0.16 * heat));
    painter.fillRect(box, heat >= 0.5 ? theme.warningTint : theme.page);
    painter.fillRect(box, tint);
    painter.setFont(themeFont(12, heat >= 0.5 ? QFont::Bold : QFont::Normal));
    painter.setPen(heat >= 0.5 ? theme.text : theme.mutedText);
    painter.drawText(QRectF(box.topLeft(), QPointF(strip.left() - 4, box.bottom())),
                     Qt::AlignRight | Qt::AlignVCenter, Quantities::number(std::ssize(moves)));

    const double pitch = strip.width() / std::max(1, plans_.length(lane));
    const double tickWidth = std::clamp(pitch - 1, 1.5, 5.0);
    for (auto move = moves.begin(); move != moves.end();
         move = std::lower_bound(move + 1, moves.end(), *move + 1 / std::max(pitch, 1e-9))) {
        painter.fillRect(QRectF(strip.left() + (*move + 0.5) * pitch - tickWidth / 2, strip.top(), tickWidth,
                                strip.height()),
                         plans_.snapshot()->colour(lane, theme));
    }
    painter.fillRect(QRectF(xOf(cell, plans_.position(lane)), box.top() - 1, 1, box.height() + 2),
                     theme.text);
    if (!plans_.lanes()[lane].reachesGoal) {
        paintFailureCross(painter, {box.right() + 2, box.center().y()}, theme);
    }
}

/// The page has the letters, Left and Right, unless they are the only way to another object or column.
bool ObjectStrips::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && wasReachedByTab_) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        const bool isLetter = key >= Qt::Key_A && key <= Qt::Key_Z &&
                              static_cast<QKeyEvent*>(event)->modifiers() == Qt::NoModifier;
        if (key == Qt::Key_Left || key == Qt::Key_Right || isLetter) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void ObjectStrips::focusInEvent(QFocusEvent* event) {
    if (event->reason() != Qt::ActiveWindowFocusReason && event->reason() != Qt::PopupFocusReason) {
        wasReachedByTab_ = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    }
    QTableView::focusInEvent(event);
}

/// A click near a tick means that move, however many others share its pixel.
void ObjectStrips::mousePressEvent(QMouseEvent* event) {
    QTableView::mousePressEvent(event);
    const QModelIndex cell = indexAt(event->pos());
    if (event->button() != Qt::LeftButton || !hasStrip(cell)) {
        return;
    }
    const double x = event->position().x();
    const std::vector<int>& moves = moves_->movesAt(cell);
    const double wanted = movesAt(cell, x);
    const auto nearest =
        std::ranges::min_element(moves, {}, [wanted](int move) { return std::abs(move + 0.5 - wanted); });
    const bool isNear = nearest != moves.end() && std::abs(xOf(cell, *nearest + 0.5) - x) <= 6;
    plans_.seekLane(moves_->laneOf(cell.column()), isNear ? *nearest + 1 : qRound(wanted));
}

void ObjectStrips::keyPressEvent(QKeyEvent* event) {
    if ((event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) || !currentIndex().isValid()) {
        QTableView::keyPressEvent(event);
        return;
    }
    if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        const int column = currentIndex().column();
        moves_->sortBy(column);
        setCurrentIndex(moves_->index(0, column));
        return;
    }
    const QModelIndex cell =
        currentIndex().siblingAtColumn(hasStrip(currentIndex()) ? currentIndex().column() : 1);
    const int lane = moves_->laneOf(cell.column());
    if (const std::vector<int>& moves = moves_->movesAt(cell); !moves.empty()) {
        const auto next = std::ranges::lower_bound(moves, static_cast<int>(plans_.position(lane)));
        plans_.seekLane(lane, (next == moves.end() ? moves.front() : *next) + 1);
    }
}

} // namespace poppush
