#include "app/widgets/flat_header.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"

#include <QKeyEvent>
#include <QPainter>

namespace poppush {

FlatHeader::FlatHeader(QAbstractItemView* table) : QHeaderView(Qt::Horizontal, table) {
    setFont(themeFont(12));
    setSectionsClickable(true);
    table->installEventFilter(this);
}

QRect FlatHeader::padded(const QRect& cell, const QVariant& alignment, int column) {
    return cell.adjusted(column > 0 && !alignment.isValid() ? 14 : 0, 0, 0, 0);
}

QString FlatHeader::titleOf(int column) const {
    return model()->headerData(column, Qt::Horizontal).toString();
}

void FlatHeader::paintSection(QPainter* painter, const QRect& rect, int column) const {
    const Theme& theme = screenTheme();
    const QVariant alignment = model()->headerData(column, Qt::Horizontal, Qt::TextAlignmentRole);
    QString title = titleOf(column);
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
                      alignment.isValid() ? alignment.toInt() : Qt::AlignVCenter, title);
}

bool FlatHeader::eventFilter(QObject* watched, QEvent* event) {
    if (watched == parent() && event->type() == QEvent::KeyPress) {
        const int column = static_cast<QKeyEvent*>(event)->key() - Qt::Key_1;
        if (column >= 0 && column < std::min(9, count()) && !titleOf(column).isEmpty()) {
            const bool turns = column == sortIndicatorSection() && sortIndicatorOrder() == Qt::AscendingOrder;
            setSortIndicator(column, turns ? Qt::DescendingOrder : Qt::AscendingOrder);
            return true;
        }
    }
    return QHeaderView::eventFilter(watched, event);
}

} // namespace poppush
