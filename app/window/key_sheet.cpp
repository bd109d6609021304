#include "app/window/key_sheet.h"

#include <QAction>
#include <QPainter>

#include <algorithm>

namespace poppush {

void paintKeySheet(QPainter& painter, const QRectF& bounds, QList<QAction*> actions, const Theme& theme) {
    constexpr double keysWidth = 130;
    constexpr double gap = 14;
    actions.removeIf([](const QAction* action) { return action->shortcut().isEmpty(); });
    const qsizetype rows = std::max<qsizetype>(1, (actions.size() + 1) / 2);
    const QSizeF cell(bounds.width() / 2, std::min(40.0, bounds.height() / rows));
    const double top = bounds.center().y() - cell.height() * rows / 2;
    for (qsizetype index = 0; index < actions.size(); ++index) {
        const QAction& action = *actions[index];
        const QPointF corner(index < rows ? bounds.left() : bounds.center().x(),
                             top + cell.height() * (index % rows));
        painter.setFont(themeFont(17, QFont::DemiBold));
        painter.setPen(theme.accent);
        painter.drawText(QRectF(corner, QSizeF(keysWidth, cell.height())), Qt::AlignRight | Qt::AlignVCenter,
                         action.shortcut().toString(QKeySequence::NativeText));
        painter.setFont(themeFont(17));
        painter.setPen(action.isEnabled() ? theme.text : theme.mutedText);
        painter.drawText(QRectF(corner, cell).adjusted(keysWidth + gap, 0, 0, 0),
                         Qt::AlignVCenter | Qt::TextHideMnemonic, action.text());
    }
}

} // namespace poppush
