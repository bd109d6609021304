#include "app/window/top_bar.h"

#include "app/widgets/card.h"

#include <QMenu>
#include <QToolButton>

namespace poppush {

TopBar::TopBar(QWidget* tabs) : QToolBar(tr("Instance")), title_(new ElidedLabel(TextRole::Title)) {
    setMovable(false);
    auto* titleArea = new QWidget;
    titleArea->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    auto* titleRow = new QHBoxLayout(titleArea);
    titleRow->setContentsMargins(24, 0, 8, 0);
    titleRow->addWidget(title_);
    addWidget(tabs);
    addWidget(titleArea);
}

void TopBar::addCommands(const QList<QAction*>& commands, const QList<QAction*>& spare) {
    for (QAction* command : commands) {
        // A button of its own can be hidden without hiding the command in its menu.
        auto* button = new QToolButton;
        button->setDefaultAction(command);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setFocusPolicy(Qt::NoFocus);
        if (const QMenu* menu = command->menu()) { // The menu takes the event that would end the highlight.
            connect(menu, &QMenu::aboutToHide, button,
                    [button] { button->setAttribute(Qt::WA_UnderMouse, false); });
        }
        QAction* place = addWidget(button);
        if (spare.contains(command)) {
            spareButtons_ << place;
        }
    }
}

void TopBar::setTitle(const QString& title, const QString& notes) {
    title_->setText(title);
    setPlainToolTip(title_, notes);
}

void TopBar::resizeEvent(QResizeEvent* event) {
    constexpr int roomyWidth = 1180;
    QToolBar::resizeEvent(event);
    for (QAction* button : spareButtons_) {
        button->setVisible(width() >= roomyWidth);
    }
}

} // namespace poppush
