#include "app/pages/compare/step_button.h"

#include "app/widgets/keyboard_focus.h"

#include <QAction>

namespace poppush {

QToolButton* makeStepButton(const char* name, QAction* action, const QString& text,
                            const QKeySequence& keys) {
    action->setIconText(text);
    action->setShortcut(keys);
    action->setToolTip(QAction::tr("%1 (%2)").arg(action->text(), keys.toString(QKeySequence::NativeText)));
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setAccessibleName(action->text());
    button->setDefaultAction(action);
    button->setMinimumSize(text.size() == 1 ? 28 : 104, 26);
    claimSpaceKey(button);
    return button;
}

} // namespace poppush
