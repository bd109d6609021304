// Works the Start and Goal boards of a real window, and reads their pixels.
#pragma once

#include "app/editor/board_state.h"
#include "tests/app/window_driver.h"

#include <QMenu>

namespace poppush {

class Designer : public WindowDriver {
public:
    explicit Designer(const NamedStacks& stacks = {{"A", "B"}, {"C"}, {}}, Match match = Match::Exact) {
        load(makeInstance(3, match, stacks, stacks));
    }

    int steps() { return window.document().undoStack().index(); }
    QLineEdit* field() { return qobject_cast<QLineEdit*>(window.focusWidget()); }

    /// Through the window, so that its shortcuts get their chance at each key. '\n' is Return.
    void type(const QString& text) {
        for (const QChar character : text) {
            if (character == '\n' || character == '\t') {
                press(character == '\n' ? Qt::Key_Return : Qt::Key_Tab);
            } else {
                QTest::keyClick(window.windowHandle(), character.toLatin1());
            }
        }
    }

    void keys(const QList<Qt::Key>& list) {
        for (const Qt::Key key : list) {
            press(key);
        }
    }

    QPoint number(Side side, int stack) {
        return board(side)->boardLayout().numberRect(stack).center().toPoint();
    }

    void clickStackButton(Side side, BoardTarget::Kind kind, int stack) {
        const QRectF button = buttonRect(board(side)->boardLayout(), {kind, {stack, 0}});
        QTest::mouseClick(board(side), Qt::LeftButton, {}, button.center().toPoint());
    }

    void moveTo(Side side, QPoint point, Qt::MouseButtons buttons = {},
                Qt::KeyboardModifiers modifiers = {}) {
        QMouseEvent event(QEvent::MouseMove, point, board(side)->mapToGlobal(point), Qt::NoButton, buttons,
                          modifiers);
        QApplication::sendEvent(board(side), &event);
    }

    void hold(Side side, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mousePress(board(side), Qt::LeftButton, modifiers, from);
        moveTo(side, to, Qt::LeftButton, modifiers);
        board(side)->repaint();
    }

    void stroke(Side side, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) {
        hold(side, from, to, modifiers);
        QTest::mouseRelease(board(side), Qt::LeftButton, modifiers, to);
    }

    void rightClick(Side side, Position slot) {
        const QPoint point = centre(side, slot);
        QContextMenuEvent event(QContextMenuEvent::Mouse, point, board(side)->mapToGlobal(point));
        QApplication::sendEvent(board(side), &event);
    }

    using WindowDriver::choose;
    static void choose(QMenu* menu, const QString& text) {
        for (QAction* action : menu->actions()) {
            if (action->text().remove('&').startsWith(text)) {
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
                return;
            }
        }
        QFAIL("The menu has no such entry");
    }

    void arrange(const QString& text) {
        auto* menu = find<QMenu>("arrangeMenu");
        menu->popup(window.pos());
        choose(menu, text);
    }

    /// How many pixels in and around a slot have this colour.
    int pixels(Side side, Position slot, const QColor& colour) {
        const QRect rect = board(side)->boardLayout().objectRect(slot).toRect().adjusted(-3, -3, 3, 3);
        const QImage image = board(side)->grab(rect).toImage();
        int count = 0;
        for (int pixel = 0; pixel < image.width() * image.height(); ++pixel) {
            count += image.pixel(pixel % image.width(), pixel / image.width()) == colour.rgb() ? 1 : 0;
        }
        return count;
    }

    /// A ring has a top and a bottom; that of a neighbour shows one of them at most.
    bool isRinged(Side side, Position slot, const QColor& colour) {
        return pixels(side, slot, colour) > 1.5 * board(side)->boardLayout().objectSize().width();
    }
};

} // namespace poppush
