#include "app/widgets/focus_ring.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"

#include <QPainter>
#include <QWidget>

namespace poppush {

void paintFocusRing(QWidget* widget, double radius) {
    if (widget->hasFocus() && widget->window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        QPainter painter(widget);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(screenTheme().accent, 2));
        painter.drawRoundedRect(QRectF(widget->rect()).adjusted(1, 1, -1, -1), radius, radius);
    }
}

} // namespace poppush
