#include "app/widgets/zoom_actions.h"

#include <QAction>
#include <QApplication>
#include <QWidget>

namespace poppush {
namespace {

BoardViewport& inFocusOr(BoardViewport& usual) {
    const QWidget* focus = QApplication::focusWidget();
    auto* focused =
        focus != nullptr ? focus->findChild<BoardViewport*>({}, Qt::FindDirectChildrenOnly) : nullptr;
    return focused != nullptr ? *focused : usual;
}

} // namespace

QList<QAction*> makeZoomActions(BoardViewport& usual) {
    const auto make = [&usual](const QString& text, const QList<QKeySequence>& keys, auto command) {
        auto* action = new QAction(text, &usual);
        action->setObjectName("zoom");
        action->setShortcuts(keys);
        QObject::connect(action, &QAction::triggered, &usual,
                         [&usual, command] { (inFocusOr(usual).*command)(); });
        return action;
    };
    return {make(BoardViewport::tr("Zoom &In"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
                 &BoardViewport::zoomIn),
            make(BoardViewport::tr("Zoom &Out"), {Qt::CTRL | Qt::Key_Minus}, &BoardViewport::zoomOut),
            make(BoardViewport::tr("&Fit"), {Qt::CTRL | Qt::Key_0}, &BoardViewport::fit)};
}

} // namespace poppush
