#include "app/editor/text_field.h"
#include "app/widgets/appearance.h"
#include "app/window/app_style.h"
#include "tests/app/window_driver.h"

#include <poppush/random.h>

#include <QClipboard>
#include <QRandomGenerator>
#include <QTextBlock>

using namespace poppush;

namespace {

Instance threeObjects() {
    return makeInstance(3, Match::Exact, {{"A", "B"}, {"C"}, {}}, {{"C", "B", "A"}, {}, {}});
}

/// A window with its text view open on threeObjects().
struct Typist : WindowDriver {
    Typist() {
        load(threeObjects());
        press(Qt::Key_T, Qt::ControlModifier);
    }

    TextField* field = find<TextField>("instanceText");

    int steps() { return window.document().undoStack().index(); }
    QString written() { return QString::fromUtf8(toText(window.document().contents())); }
    void undo() { press(Qt::Key_Z, Qt::ControlModifier); }
    void redo() { press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier); }
    void leaveField() { find<Stage>()->setFocus(); }

    /// Through the window, so that its shortcuts have their chance.
    void type(std::string_view keys) {
        for (const char key : keys) {
            QTest::keyClick(window.windowHandle(), key);
        }
    }

    /// Types over the first `old`, and returns its line.
    int retype(const QString& old, std::string_view keys) {
        field->setFocus();
        field->moveCursor(QTextCursor::Start);
        if (!field->find(old, QTextDocument::FindCaseSensitively)) {
            qFatal("The text lacks %s", qPrintable(old));
        }
        type(keys);
        return field->textCursor().blockNumber() + 1;
    }

    void paste(const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }
};

} // namespace

class TextViewTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { applyAppStyle(); }

    void coloursFollowTheTheme() {
        Typist user;
        const auto keywordColour = [&user] {
            return user.field->document()
                ->firstBlock()
                .layout()
                ->formats()
                .value(0)
                .format.foreground()
                .color();
        };
        for (const bool isDark : {true, false}) {
            Appearance::shared().setDark(isDark);
            QCOMPARE(keywordColour(), screenTheme().accent);
        }
        user.drag(Side::Start, {0, 1}, {1, 1});
        QVERIFY(!user.find("bringBackText")->isVisible()); // New colours are no typing.
    }

    void followsTheBoards() {
        Typist user;
        QVERIFY(user.field->hasFocus());
        QVERIFY(user.field->text().contains("1: A B\n2: C\n"));
        user.drag(Side::Start, {0, 1}, {1, 1});
        QVERIFY(user.field->text().contains("1: A\n2: C B\n"));
        user.press(Qt::Key_T, Qt::ControlModifier);
        QVERIFY(!user.field->isVisible());
        user.undo();
        user.press(Qt::Key_T, Qt::ControlModifier);
        QVERIFY(user.field->text().contains("1: A B\n2: C\n"));
        QVERIFY(!user.find("bringBackText")->isVisible());
    }

    void typingReachesTheBoardsAndIsNotRewritten() {
        Typist user;
        user.retype("A B", "B,   A");
        const QString typed = user.field->text();
        const int cursor = user.field->textCursor().position();
        QTRY_COMPARE(user.named(Side::Start), (NamedStacks{{"B", "A"}, {"C"}, {}}));
        user.leaveField();
        QCOMPARE(user.field->text(), typed);
        QCOMPARE(user.field->textCursor().position(), cursor);
    }

    void spacingIsNoEdit() {
        Typist user;
        user.drag(Side::Start, {0, 0}, {2, 0});
        user.retype("C B", "C,  B");
        user.leaveField();
        QCOMPARE(user.steps(), 1);
    }

    void aBurstIsOneStep() {
        Typist user;
        user.retype("depth: 3", "depth: 4");
        QTRY_COMPARE(user.instance().depth, 4);
        user.type("0");
        QTRY_COMPARE(user.instance().depth, 40);
        QCOMPARE(user.steps(), 1);
        user.leaveField();
        user.retype("40", "5");
        user.undo(); // Before the text has been read.
        QCOMPARE(user.instance().depth, 40);
        user.undo();
        QCOMPARE(user.instance(), threeObjects());
        QCOMPARE(user.field->text(), user.written());
        user.redo();
        user.redo();
        QVERIFY(user.field->text().contains("depth: 5\n"));
    }

    void typingBackLeavesEarlierStepsAlone() {
        Typist user;
        user.drag(Side::Start, {0, 1}, {1, 1});
        for (const int depth : {4, 3, 5}) {
            user.retype(QString("depth: %1").arg(user.instance().depth), "depth: " + std::to_string(depth));
            QTRY_COMPARE(user.instance().depth, depth);
            QCOMPARE(user.steps(), depth == 3 ? 1 : 2);
        }
    }

    void aMistakeIsShownOnItsLine() {
        Typist user;
        const int line = user.retype("C B A", "C B <b>oats");
        QTRY_COMPARE(user.field->markedLine(), line);
        QVERIFY(user.text("textMessage").startsWith(QString("Line %1: ").arg(line)));
        QVERIFY(user.text("textMessage").contains("<b>oats"));
        QCOMPARE(user.instance(), threeObjects());

        user.press(Qt::Key_Home, Qt::ControlModifier);
        user.click("goToLine");
        QCOMPARE(user.field->textCursor().blockNumber() + 1, line);
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.retype("A B", "<b>oats B");
        QTRY_COMPARE(user.named(Side::Start).front().front(), "<b>oats");
        QCOMPARE(user.field->markedLine(), 0);
        QVERIFY(!user.find("textMessage")->isVisible());
    }

    void undoTakesBackAMistakeFirst() {
        Typist user;
        user.drag(Side::Start, {0, 1}, {1, 1});
        user.field->setFocus();
        user.press(Qt::Key_End, Qt::ControlModifier);
        user.type("x");
        QTRY_VERIFY(user.field->markedLine() > 0);
        user.undo();
        QCOMPARE(user.field->text(), user.written());
        QCOMPARE(user.steps(), 1);
        user.undo();
        QCOMPARE(user.instance(), threeObjects());
        QCOMPARE(user.field->markedLine(), 0);
    }

    void wrongTextIsNeverThrownAway() {
        Typist user;
        user.retype("A B", "A B oats");
        const QString typed = user.field->text();
        user.drag(Side::Start, {0, 1}, {1, 1});
        QCOMPARE(user.field->text(), user.written());
        user.click("bringBackText");
        QCOMPARE(user.field->text(), typed);
        QVERIFY(user.field->markedLine() > 0);
        user.click("revertText");
        QCOMPARE(user.field->text(), user.written());
        user.click("bringBackText");
        QCOMPARE(user.field->text(), typed);
    }

    void solveTakesInTheLastKey() {
        Typist user;
        user.retype("depth: 3", "depth: 4");
        user.press(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(user.instance().depth, 4);
        QTRY_VERIFY(user.player().length() > 0);
    }

    void anyTextCanBecomeAnyOther() {
        TextField field;
        QRandomGenerator random(1);
        const QStringList pieces{"a", "b", "\n", "\n", "\u00a0", "😀", "😁"};
        for (int round = 0; round < 1000; ++round) {
            QString wanted;
            for (int count = random.bounded(7); count > 0; --count) {
                wanted += pieces[random.bounded(pieces.size())];
            }
            field.changeTo(wanted);
            QCOMPARE(field.text(), wanted);
        }
    }

    void holdsTheLargestInstance() {
        Typist user;
        user.load(randomInstance(maxStacks, 100, maxObjects, 1));
        QCOMPARE(user.field->text(), user.written());
        user.retype("depth: 100", "depth: 101");
        user.leaveField();
        QCOMPARE(user.instance().depth, 101);
        QCOMPARE(user.instance().objectCount(), maxObjects);
    }

    void pastesEveryForm_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("typed") << "depth: 2\nstart:\n1: A B\n2:\ngoal:\n1:\n2: B A\n";
        QTest::newRow("json") << R"({"depth": 2, "start": [["A", "B"], []], "goal": [[], ["B", "A"]]})";
        QTest::newRow("bwp") << "2 2 0\n>>>>>>>>>>\nAB\n\n>>>>>>>>>>\n\nBA\n>>>>>>>>>>\n";
    }

    void pastesEveryForm() {
        QFETCH(QString, text);
        Typist user;
        user.leaveField();
        user.paste(text);
        QCOMPARE(user.named(Side::Goal), (NamedStacks{{}, {"B", "A"}}));
        user.undo();
        QCOMPARE(user.instance(), threeObjects());
    }

    void aCopyPastesBack() {
        Typist user;
        user.leaveField();
        const InstanceFile shelf{makeInstance(2, Match::ByStack, {{"oat milk", "茶"}, {"茶"}, {}},
                                              {{"oat milk"}, {"茶", "茶"}, {}}),
                                 "A shelf", "Two lines\nof notes"};
        user.window.document().reset(shelf);
        user.press(Qt::Key_C, Qt::ControlModifier);
        user.load(threeObjects());
        user.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(user.window.document().contents(), shelf);
    }

    void aWrongPasteChangesNothing() {
        Typist user;
        user.leaveField();
        user.paste("depth: 2\nstart:\n1: A\ngoal:\n1: A oats\n");
        QVERIFY(user.text("notice").startsWith("Not pasted: line 5: "));
        QVERIFY(user.text("notice").contains("oats"));
        user.paste({});
        QCOMPARE(user.text("notice"), "Not pasted: the clipboard holds no text.");
        QCOMPARE(user.steps(), 0);
    }

    void fieldsKeepTheirClipboardKeys() {
        Typist user;
        QVERIFY(user.field->find("A B"));
        user.press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), "A B");
        user.paste("B A");
        QTRY_COMPARE(user.named(Side::Start).front().front(), "B");
        user.paste(QString(maxFileBytes, 'x'));
        QVERIFY(user.text("textMessage").contains("too long"));
        QCOMPARE(user.field->text(), user.written());

        user.find("depth")->setFocus();
        user.press(Qt::Key_A, Qt::ControlModifier);
        user.paste("7");
        user.press(Qt::Key_Return);
        QCOMPARE(user.instance().depth, 7);
    }

    void titleAndNotesAreOneStep() {
        Typist user;
        for (const Qt::Key ending : {Qt::Key_Escape, Qt::Key_Return}) {
            QCOMPARE(user.steps(), 0);
            user.onDialog([ending](QWidget* dialog) {
                QTest::keyClicks(dialog->findChild<QWidget*>("notes"), "From week 3");
                QTest::keyClicks(dialog->findChild<QWidget*>("title"), "<i>Tower");
                QTest::keyClick(dialog->findChild<QWidget*>("title"), ending);
            });
            user.find<QAction>("titleAndNotes")->trigger();
        }
        QCOMPARE(user.window.document().contents(),
                 (InstanceFile{threeObjects(), "<i>Tower", "From week 3"}));
        QVERIFY(user.field->text().contains("From week 3"));
        QCOMPARE(user.steps(), 1);
    }
};

QTEST_MAIN(TextViewTest)
#include "text_view_test.moc"
