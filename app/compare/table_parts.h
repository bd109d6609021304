// What the comparison's table adds to Qt's: rows that sort by number, a progress bar, a plain header.
#pragma once

#include <QHeaderView>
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

class FlatHeader : public QHeaderView {
public:
    explicit FlatHeader(QWidget* parent);

protected:
    void paintSection(QPainter* painter, const QRect& rect, int column) const override;
};

} // namespace poppush
