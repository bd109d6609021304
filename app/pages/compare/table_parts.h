// What the comparison's table adds to Qt's: rows that sort by number, and a progress bar.
#pragma once

#include <QStyledItemDelegate>
#include <QTreeWidgetItem>

namespace poppush {

/// A number. A cell without one sorts last, in either direction.
inline constexpr int sortKeyRole = Qt::UserRole;
/// From 0 to 1, in a cell that has a bar.
inline constexpr int progressRole = Qt::UserRole + 1;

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

} // namespace poppush
