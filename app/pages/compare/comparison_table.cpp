#include "app/pages/compare/comparison_table.h"

#include "app/pages/compare/comparison.h"
#include "app/render/comparison/plan_badge.h"
#include "app/render/quantities.h"
#include "app/render/theme.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"
#include "app/widgets/flat_header.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QTreeWidgetItem>

namespace poppush {
namespace {

constexpr int heightOfRow = 24;
constexpr int mostRowsInView = 6;

QColor inkOf(Verdict::Tone tone) {
    switch (tone) {
    case Verdict::Tone::Good: return screenTheme().good;
    case Verdict::Tone::Warning: return screenTheme().warning;
    case Verdict::Tone::Bad: return screenTheme().bad;
    default: return screenTheme().mutedText;
    }
}

/// A run never gets Remove, which could take a click that was meant for Stop.
bool hasButton(const ComparedRun& entry) {
    return entry.isFromFile() || !entry.isKept();
}

/// A number. A cell without one sorts last, in either direction.
constexpr int sortKeyRole = Qt::UserRole;
/// From 0 to 1, in a cell that has a bar.
constexpr int progressRole = Qt::UserRole + 1;

/// What the comparison's table adds to Qt's: rows that sort by number, and a progress bar.
class SortableRow : public QTreeWidgetItem {
public:
    bool operator<(const QTreeWidgetItem& other) const override;
};

class ProgressDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
};

bool SortableRow::operator<(const QTreeWidgetItem& other) const {
    const QVariant mine = data(treeWidget()->sortColumn(), sortKeyRole);
    const QVariant theirs = other.data(treeWidget()->sortColumn(), sortKeyRole);
    if (mine.isValid() != theirs.isValid()) {
        return mine.isValid() == (treeWidget()->header()->sortIndicatorOrder() == Qt::AscendingOrder);
    }
    return mine.toDouble() < theirs.toDouble();
}

void ProgressDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                             const QModelIndex& index) const {
    QStyleOptionViewItem cell = option;
    cell.rect = FlatHeader::padded(option.rect, index.data(Qt::TextAlignmentRole), index.column());
    QStyledItemDelegate::paint(painter, cell, index);
    if (const QVariant share = index.data(progressRole); share.isValid()) {
        QRectF bar(cell.rect.left() + 3, cell.rect.bottom() - 2, cell.rect.width() - 6, 3);
        painter->fillRect(bar, screenTheme().accentTint);
        bar.setWidth(bar.width() * share.toDouble());
        painter->fillRect(bar, screenTheme().accent);
    }
}

template <class Number, class Format>
void setFigure(QTreeWidgetItem& row, int column, std::optional<Number> value, Format format) {
    row.setText(column, value ? format(*value) : "–");
    row.setData(column, sortKeyRole, value ? QVariant(static_cast<double>(*value)) : QVariant());
    row.setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
}

} // namespace

ComparisonTable::ComparisonTable(Comparison& comparison, QWidget* parent)
    : QuietView(parent), comparison_(comparison) {
    setObjectName("comparisonTable");
    setAccessibleName(tr("Compared plans"));
    setAccessibleDescription(
        tr("The keys 1 to 8 sort by a column. Delete stops a run, or removes a plan from a file."));
    setHeaderLabels({tr("Plan"), tr("Moves"), tr("Excess"), tr("Travel"), tr("Verdict on this plan"),
                     tr("Expanded"), tr("Time"), tr("Memory"), QString()});
    headerItem()->setToolTip(Excess, tr("Moves more than the best plan here"));
    headerItem()->setToolTip(Travel, tr("How far the crane goes sideways, laden or not, counted in stacks"));
    headerItem()->setToolTip(Rating, tr("What any search has proven about this plan. Its solver may promise "
                                        "less: see the list of solvers"));
    headerItem()->setToolTip(Expanded, tr("Arrangements whose moves the search has tried"));
    setIconSize({planBadgeSize, planBadgeSize});
    setRootIsDecorated(false);
    setSelectionMode(NoSelection);
    setAllColumnsShowFocus(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new ProgressDelegate(this));
    setHeader(new FlatHeader(this));
    header()->setSectionResizeMode(QHeaderView::Fixed);
    for (const auto& [column, width] : {std::pair{Moves, 62},
                                        {Excess, 66},
                                        {Travel, 62},
                                        {Expanded, 82},
                                        {Time, 66},
                                        {Memory, 74},
                                        {Button, 66}}) {
        setColumnWidth(column, width);
        headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    header()->setSectionResizeMode(Rating, QHeaderView::Stretch);
    setSortingEnabled(true);
    sortByColumn(Name, Qt::AscendingOrder);
    connect(&comparison, &Comparison::entriesChanged, this, &ComparisonTable::rebuild);
    connect(&comparison, &Comparison::progressed, this, &ComparisonTable::refresh);
    rebuild();
    followTheme(this, [this](const Theme&) { refresh(); });
}

QSize ComparisonTable::sizeHint() const {
    return {0, header()->sizeHint().height() +
                   heightOfRow * std::min(topLevelItemCount() - comparison_.hiddenCount(), mostRowsInView)};
}

QSize ComparisonTable::minimumSizeHint() const {
    return {0, header()->sizeHint().height() + heightOfRow};
}

void ComparisonTable::keyPressEvent(QKeyEvent* event) {
    if (const auto index = static_cast<int>(rows_.indexOf(currentItem()));
        event->matches(QKeySequence::Delete) && index >= 0 && hasButton(comparison_.entries()[index])) {
        stopOrRemove(index);
    } else {
        QuietView::keyPressEvent(event);
    }
}

void ComparisonTable::resizeEvent(QResizeEvent* event) {
    constexpr int widthForAllColumns = 840; // In less, names and verdicts would be cut short.
    setColumnHidden(Memory, width() < widthForAllColumns);
    QuietView::resizeEvent(event);
}

void ComparisonTable::rebuild() {
    const qsizetype countBefore = rows_.size();
    const int scrolled = verticalScrollBar()->value();
    const qsizetype current = rows_.indexOf(currentItem());
    rows_.clear();
    clear();
    const auto count = static_cast<int>(comparison_.entries().size());
    for (int index = 0; index < count; ++index) {
        const ComparedRun& entry = comparison_.entries()[index];
        auto* row = new SortableRow;
        row->setText(Name, entry.kept.label.simplified());
        row->setToolTip(Name, plainToolTip(entry.kept.label));
        row->setData(Name, sortKeyRole, index);
        row->setSizeHint(Name, {0, heightOfRow});
        addTopLevelItem(row);
        row->setHidden(!comparison_.isShown(entry));
        rows_ << row;
        if (hasButton(entry)) {
            addButton(index);
        }
    }
    refresh();
    if (current >= 0 && count > 0) {
        setCurrentItem(rows_.value(current, rows_.back()));
    }
    setColumnHidden(Button, std::ranges::none_of(comparison_.entries(), hasButton));
    updateGeometry();
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    if (count > countBefore && comparison_.entries().back().isFromFile()) {
        scrollToItem(rows_.back());
    }
}

void ComparisonTable::refresh() {
    const std::vector<int> marks = comparison_.marks();
    for (int index = 0; index < rows_.size(); ++index) {
        rows_[index]->setIcon(Name, planBadge(marks[index], devicePixelRatioF(), screenTheme()));
        rows_[index]->setData(Name, Qt::AccessibleDescriptionRole,
                              tr("Plan %1").arg(markGlyph(marks[index])));
        fill(*rows_[index], comparison_.entries()[index]);
    }
}

void ComparisonTable::fill(QTreeWidgetItem& row, const ComparedRun& entry) const {
    const bool hasPlan = entry.moves && entry.state == ComparedRun::State::Done && comparison_.isShown(entry);
    const int excess = hasPlan ? *entry.moves - *comparison_.fewestMoves() : 0;
    setFigure(row, Moves, entry.moves, Quantities::number);
    setFigure(row, Excess, hasPlan ? std::optional(excess) : std::nullopt,
              [](int moves) { return moves == 0 ? Quantities::number(0) : '+' + Quantities::number(moves); });
    for (const Column column : {Moves, Excess}) {
        row.setFont(column, themeFont(13, hasPlan && excess == 0 ? QFont::Bold : QFont::Normal));
    }

    setFigure(row, Travel, entry.travel, Quantities::brief);
    const RunCost cost = costOf(entry.kept);
    setFigure(row, Expanded, cost.expanded, Quantities::brief);
    setFigure(row, Time, cost.seconds, Quantities::duration);
    setFigure(row, Memory, cost.memoryBytes, Quantities::memory);

    const Verdict verdict = comparison_.verdictOf(entry);
    row.setText(Rating, verdict.badge);
    row.setForeground(Rating, inkOf(verdict.tone));
    const bool wasCutShort = hasPlan && !entry.remark.isEmpty();
    row.setToolTip(
        Rating, plainToolTip(wasCutShort ? tr("%1. %2.").arg(verdict.badge, entry.remark) : verdict.badge));
    // All plans are rated by one bound, so the fewer moves, the better the verdict.
    row.setData(Rating, sortKeyRole, hasPlan ? QVariant(excess) : QVariant());
    const std::optional<double> share = entry.progress();
    row.setData(Rating, progressRole, share ? QVariant(*share) : QVariant());
}

void ComparisonTable::addButton(int index) {
    const ComparedRun& entry = comparison_.entries()[index];
    const QString verb = !entry.isFromFile() ? tr("Stop") : entry.isKept() ? tr("Remove") : tr("Cancel");
    auto* button = new QToolButton;
    button->setText(verb);
    button->setAccessibleName(tr("%1 %2").arg(verb, entry.kept.label));
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    button->setToolTip(tr("Or press Delete in this row"));
    setThemedStyle(button, "QToolButton { color: %1 }", {&Theme::accent});
    connect(button, &QToolButton::clicked, this, [this, index] { stopOrRemove(index); });
    setItemWidget(rows_[index], Button, button);
}

void ComparisonTable::stopOrRemove(int index) {
    comparison_.entries()[index].isFromFile() ? comparison_.remove(index) : comparison_.stop(index);
}

} // namespace poppush
