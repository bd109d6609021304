#include "app/widgets/keyboard_focus.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"

#include <QAbstractButton>
#include <QKeyEvent>
#include <QPainter>
#include <QWidget>

namespace poppush {
namespace {

class SpaceClaim : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const bool isSpace = event->type() == QEvent::ShortcutOverride &&
                             static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space;
        if (isSpace) {
            event->accept();
        }
        return isSpace;
    }
};

} // namespace

void paintFocusRing(QWidget* widget, double radius) {
    if (widget->hasFocus() && widget->window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        QPainter painter(widget);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(screenTheme().accent, 2));
        painter.drawRoundedRect(QRectF(widget->rect()).adjusted(1, 1, -1, -1), radius, radius);
    }
}

void claimSpaceKey(QAbstractButton* button) {
    button->setFocusPolicy(Qt::TabFocus);
    button->installEventFilter(new SpaceClaim(button));
}

} // namespace poppush
