#include "app/compare/table_parts.h"

#include "app/drawing/theme.h"

#include <QPainter>

namespace poppush {
namespace {

/// Parts a column of text from the numbers on its left.
QRect padded(const QRect& cell, const QVariant& alignment, int column) {
    return cell.adjusted(column > 0 && !alignment.isValid() ? 14 : 0, 0, 0, 0);
}

} // namespace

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
    cell.rect = padded(option.rect, index.data(Qt::TextAlignmentRole), index.column());
    QStyledItemDelegate::paint(painter, cell, index);
    if (const QVariant share = index.data(progressRole); share.isValid()) {
        QRectF bar(cell.rect.left() + 3, cell.rect.bottom() - 2, cell.rect.width() - 6, 3);
        painter->fillRect(bar, screenTheme().accentTint);
        bar.setWidth(bar.width() * share.toDouble());
        painter->fillRect(bar, screenTheme().accent);
    }
}

FlatHeader::FlatHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {
    setFont(themeFont(12));
}

void FlatHeader::paintSection(QPainter* painter, const QRect& rect, int column) const {
    const Theme& theme = screenTheme();
    const QVariant alignment = model()->headerData(column, Qt::Horizontal, Qt::TextAlignmentRole);
    QString title = model()->headerData(column, Qt::Horizontal).toString();
    const bool sorts = column == sortIndicatorSection() && !title.isEmpty();
    if (sorts) {
        title += sortIndicatorOrder() == Qt::AscendingOrder ? " ↑" : " ↓";
    }
    painter->fillRect(rect, theme.card);
    painter->setPen(theme.border);
    painter->drawLine(rect.bottomLeft(), rect.bottomRight());
    painter->setFont(font());
    painter->setPen(sorts ? theme.text : theme.mutedText);
    painter->drawText(padded(rect, alignment, column).adjusted(3, 0, -3, 0),
                      Qt::AlignVCenter | (alignment.isValid() ? Qt::AlignRight : Qt::AlignLeft), title);
}

} // namespace poppush
