#include "app/widgets/space_key.h"

#include <QAbstractButton>
#include <QKeyEvent>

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

void claimSpaceKey(QAbstractButton* button) {
    button->setFocusPolicy(Qt::TabFocus);
    button->installEventFilter(new SpaceClaim(button));
}

} // namespace poppush
