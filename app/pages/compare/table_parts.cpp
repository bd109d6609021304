#include "app/pages/compare/table_parts.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"
#include "app/widgets/flat_header.h"

#include <QPainter>

namespace poppush {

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

} // namespace poppush
