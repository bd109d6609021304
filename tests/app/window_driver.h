// Works a real main window with mouse and key events, and reads what it shows.
#pragma once

#include "app/editor/board_editor.h"
#include "app/pages/solve/solve_page.h"
#include "app/pages/solve/stage.h"
#include "app/window/main_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QTest>
#include <QTimer>

namespace poppush {

class WindowDriver {
public:
    WindowDriver() {
        window.resize(1280, 800);
        window.show();
        activate();
    }

    MainWindow window;

    template <class Widget = QWidget>
    Widget* find(const char* name = nullptr) {
        auto* widget = window.findChild<Widget*>(name);
        if (widget == nullptr) {
            qFatal("The window has no such widget: %s", name);
        }
        return widget;
    }

    QString text(const char* label) { return find<QLabel>(label)->text(); }
    const Instance& instance() { return window.document().instance(); }
    NamedStacks named(Side side) { return namesOf(instance(), arrangementOf(instance(), side)); }
    const Player& player() { return find<SolvePage>()->player(); }
    bool isSearching() { return find<SolvePage>()->isSearching(); }
    Arrangement onStage() { return find<Stage>()->scene().arrangement; }
    BoardEditor* board(Side side) {
        return find<BoardEditor>(side == Side::Start ? "startBoard" : "goalBoard");
    }
    QPoint centre(Side side, Position slot) {
        return board(side)->boardLayout().objectRect(slot).center().toPoint();
    }

    void load(Instance instance) { window.document().reset({std::move(instance), {}, {}}); }
    void click(const char* name) { QTest::mouseClick(find(name), Qt::LeftButton); }
    void click(Side side, Position slot) {
        QTest::mouseClick(board(side), Qt::LeftButton, {}, centre(side, slot));
    }

    void drag(Side side, Position from, Position to) {
        QTest::mousePress(board(side), Qt::LeftButton, {}, centre(side, from));
        QTest::mouseMove(board(side), centre(side, to));
        board(side)->repaint();
        QTest::mouseRelease(board(side), Qt::LeftButton, {}, centre(side, to));
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        activate();
        QTest::keyClick(window.windowHandle(), key, modifiers);
    }

    static void typeInto(QWidget* field, const QString& text) {
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, text);
    }

    void enter(const char* field, const QString& text) {
        typeInto(find(field), text);
        QTest::keyClick(find(field), Qt::Key_Return);
    }

    /// Picks a solver or a heuristic by its id, with the arrow keys.
    void choose(const char* box, std::string_view id) {
        auto* combo = find<QComboBox>(box);
        const int row = combo->findData(QString::fromUtf8(id.data(), std::ssize(id)));
        for (int presses = std::abs(row - combo->currentIndex()); presses > 0; --presses) {
            QTest::keyClick(combo, row > combo->currentIndex() ? Qt::Key_Down : Qt::Key_Up);
        }
        QCOMPARE(combo->currentIndex(), row);
    }

    [[nodiscard]] bool solveAndWait() {
        click("solveButton");
        return QTest::qWaitFor([this] { return !isSearching(); }, 60000);
    }

    /// Has `answer` work the next modal dialog. Call it before the action that opens one.
    void onDialog(const std::function<void(QWidget*)>& answer) {
        auto* timer = new QTimer(&window);
        QObject::connect(timer, &QTimer::timeout, timer, [timer, answer] {
            if (QWidget* dialog = QApplication::activeModalWidget()) {
                timer->stop();
                answer(dialog);
            }
        });
        timer->start(5);
    }

    /// Presses a button of the next message box, and keeps its text in lastMessage.
    void answerMessage(QMessageBox::StandardButton button) {
        lastMessage.clear();
        onDialog([this, button](QWidget* dialog) {
            auto* box = qobject_cast<QMessageBox*>(dialog);
            lastMessage = box->text();
            QTest::mouseClick(box->button(button), Qt::LeftButton);
        });
    }

    void answerWithText(const QString& text) {
        onDialog([text](QWidget* dialog) {
            // Not typed: a file dialog's completion popup would take the keys.
            dialog->findChild<QLineEdit*>()->setText(text);
            const auto* box = dialog->findChild<QDialogButtonBox*>();
            for (QAbstractButton* button : box->buttons()) {
                if (box->buttonRole(button) == QDialogButtonBox::AcceptRole) {
                    QTest::mouseClick(button, Qt::LeftButton);
                }
            }
        });
    }

    QString lastMessage;

private:
    /// Shortcuts reach only the active window.
    void activate() {
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }
};

} // namespace poppush
