// The gestures of the Start and Goal boards, with real mouse and key events.
#include "app/session/starters.h"
#include "app/widgets/appearance.h"
#include "app/window/app_style.h"
#include "tests/app/editor_driver.h"

#include <poppush/random.h>

#include <QAccessible>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QSpinBox>
#include <QStandardPaths>

using namespace poppush;

namespace {

constexpr Side start = Side::Start;
constexpr Side goal = Side::Goal;
using Kind = BoardTarget::Kind;

void makeRandomGesture(Designer& user, QRandomGenerator& random) {
    const auto pick = [&random](const auto& items) {
        return items[random.bounded(static_cast<int>(items.size()))];
    };
    const Side side = random.bounded(2) == 0 ? start : goal;
    const auto stack = [&] { return random.bounded(user.instance().stackCount()); };
    const auto slot = [&] { return Position{stack(), random.bounded(user.instance().depth)}; };
    const Qt::KeyboardModifiers modifiers =
        pick(QList<Qt::KeyboardModifiers>{{}, {}, Qt::ControlModifier, Qt::ShiftModifier});
    const QStringList lines{"A",     "B C", "tea*2", "tea A x", "\"a b\" D", "E F G H",
                            "x*9 *", "\"",  "2 1",   "7",       "3*2 ..."};
    const Position from = slot();
    const Position to = slot();
    switch (random.bounded(17)) {
    case 0:
    case 1: user.stroke(side, user.centre(side, from), user.centre(side, to), modifiers); break;
    case 2: user.stroke(side, user.number(side, from.stack), user.number(side, to.stack), modifiers); break;
    case 3: user.click(side, from); break;
    case 4:
        user.clickStackButton(side, user.instance().stackCount() > 3 ? Kind::RemoveStack : Kind::InsertStack,
                              stack());
        break;
    case 5: user.type(pick(lines) + '\n'); break;
    case 6:
        user.keys({Qt::Key_Space, pick(QList{Qt::Key_Left, Qt::Key_Right, Qt::Key_Down}), Qt::Key_Space});
        break;
    case 7:
        user.press(pick(QList{Qt::Key_D, Qt::Key_Left, Qt::Key_Right, Qt::Key_G}), Qt::ControlModifier);
        break;
    case 8:
        user.press(Qt::Key_F2, modifiers);
        user.type(pick(lines) + '\n');
        break;
    case 9: user.find<QAction>(pick(QList{"swapSides", "copyStartToGoal", "sortGoal"}))->trigger(); break;
    case 10:
    case 11: user.press(pick(QList{Qt::Key_L, Qt::Key_L, Qt::Key_K}), Qt::ControlModifier); break;
    case 12:
    case 13: user.press(pick(QList{Qt::Key_Up, Qt::Key_Down}), Qt::ControlModifier | modifiers); break;
    case 14:
        QTest::keyClick(user.find(pick(QList{"match", "rule"})), pick(QList{Qt::Key_Up, Qt::Key_Down}));
        break;
    default: user.keys({pick(QList{Qt::Key_Left, Qt::Key_Right, Qt::Key_Down}), Qt::Key_Delete}); break;
    }
    user.press(Qt::Key_Escape);
    user.board(side)->setFocus();
}

} // namespace

class EditorTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        QLocale::setDefault(QLocale::c());
        QStandardPaths::setTestModeEnabled(true);
        applyAppStyle();
    }

    void typesATwelveObjectInstance() {
        Designer user;
        user.press(Qt::Key_N, Qt::ControlModifier);
        user.click("startType");
        user.type("K B G A\nL D E\nC J H\nF I\n"
                  "A B C D\nE F G H\n\nI J K L\n");
        QCOMPARE(user.named(start),
                 (NamedStacks{{"K", "B", "G", "A"}, {"L", "D", "E"}, {"C", "J", "H"}, {"F", "I"}}));
        QCOMPARE(user.named(goal),
                 (NamedStacks{{"A", "B", "C", "D"}, {"E", "F", "G", "H"}, {}, {"I", "J", "K", "L"}}));
        QCOMPARE(user.instance().depth, 4);
        QVERIFY(user.steps() <= 7);
        QVERIFY(user.board(goal)->hasFocus());
    }

    void typesShelvesAndMoreStacks() {
        Designer user({{}}, Match::ByStack);
        QTest::mouseClick(user.board(goal), Qt::LeftButton, {}, user.number(goal, 0));
        user.type("cola*3");
        user.press(Qt::Key_Return, Qt::ShiftModifier);
        user.type("tea*2\tcola tea\ntea cola cola\n");
        QCOMPARE(user.named(goal), (NamedStacks{{"cola", "cola", "cola"}, {"tea", "tea"}}));
        QCOMPARE(user.named(start), (NamedStacks{{"cola", "tea"}, {"tea", "cola", "cola"}}));
    }

    void typingReplacesTheStandInOfAClick() {
        Designer user;
        user.click(start, {2, 2});
        QCOMPARE(user.named(start)[2], std::vector<std::string>{"D"});
        user.type("w x-1 y+ z\n");
        QCOMPARE(user.named(start), (NamedStacks{{"A", "B"}, {"C"}, {"w", "x-1", "y+", "z"}}));
        QVERIFY(user.text("notice").contains("depth grew to 4"));
        QCOMPARE(user.steps(), 1);
    }

    void theStagesLettersBeginNames() {
        Designer user;
        QVERIFY(user.solveAndWait());
        for (const QString name : {"V", "h", "W"}) {
            user.board(start)->setFocus();
            user.type(name);
            QVERIFY(user.field() != nullptr);
            QCOMPARE(user.field()->text(), name);
            user.press(Qt::Key_Escape);
        }
    }

    void theKeysReachTheBoardsAndStayThere() {
        Designer user;
        user.press(Qt::Key_F6);
        QVERIFY(user.board(start)->hasFocus());
        user.press(Qt::Key_F6);
        user.press(Qt::Key_U, Qt::ControlModifier);
        QCOMPARE(user.steps(), 1);
        QVERIFY(user.board(goal)->hasFocus());
        user.press(Qt::Key_F10, Qt::ShiftModifier);
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        QApplication::activePopupWidget()->close();

        user.answerMessage(QMessageBox::Discard);
        user.press(Qt::Key_N, Qt::ControlModifier);
        user.type("x y\n");
        QCOMPARE(user.named(start)[0], (std::vector<std::string>{"x", "y"}));
    }

    void sizingEmptyBoardsLeavesTheFocusInTheField() {
        Designer user;
        user.press(Qt::Key_N, Qt::ControlModifier);
        user.find("depth")->setFocus();
        user.keys({Qt::Key_Up, Qt::Key_Up});
        QCOMPARE(user.instance().depth, 5);
    }

    void spacePressesAFocusedButtonThoughAPlanCouldPlay() {
        Designer user({{"A"}, {}, {}});
        user.drag(start, {0, 0}, {1, 0});
        QVERIFY(user.solveAndWait());
        user.press(Qt::Key_Home);
        user.find("startAddStack")->setFocus();
        user.press(Qt::Key_Space);
        QCOMPARE(user.instance().stackCount(), 4);
    }

    void aScreenReaderFollowsTheCursor() {
        Designer user;
        const QAccessibleInterface* board = QAccessible::queryAccessibleInterface(user.board(start));
        QCOMPARE(board->text(QAccessible::Name), "Start");
        user.keys({Qt::Key_F6, Qt::Key_Up, Qt::Key_Space, Qt::Key_Right});
        const QAccessibleInterface* held = board->focusChild();
        QVERIFY(held->text(QAccessible::Name).contains(QRegularExpression("B.*stack 2.* 2")));
        QVERIFY(held->rect().contains(user.board(start)->mapToGlobal(user.centre(start, {1, 1}))));
    }

    void aLineChangesNothingUntilItIsTakenIn() {
        Designer user;
        user.click("startType");
        user.type("x");
        user.press(Qt::Key_Escape);
        QCOMPARE(user.steps(), 0);

        user.type("x*0");
        QVERIFY(user.text("startHint").contains("copies of x"));
        user.type("\n");
        QCOMPARE(user.steps(), 0);
        QCOMPARE(user.field()->text(), "x*0");
        user.keys({Qt::Key_Backspace, Qt::Key_Backspace});
        user.press(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(user.named(start)[0], (std::vector<std::string>{"x", "A", "B"}));
    }

    void undoTakesBackTheLineBefore() {
        Designer user;
        user.click("goalType");
        user.type("C\n");
        QCOMPARE(user.steps(), 1);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.steps(), 0);
        QVERIFY(user.board(goal)->hasFocus());
    }

    void renamesInPlace() {
        Designer user;
        const QPoint point = user.centre(goal, {0, 1});
        QTest::mouseDClick(user.window.windowHandle(), Qt::LeftButton, {},
                           user.board(goal)->mapTo(&user.window, point));
        QVERIFY(user.field() != nullptr);
        QVERIFY(user.field()->geometry().contains(point));
        user.type(" \n");
        QVERIFY(user.text("notice").contains("empty name"));
        user.type("Car 1\n");
        QCOMPARE(user.named(start)[0], (std::vector<std::string>{"A", "Car 1"}));
        user.press(Qt::Key_F2);
        user.type("no");
        user.press(Qt::Key_Escape);
        QCOMPARE(user.steps(), 1);
    }

    void aDragShowsItsResultFirst() {
        Designer user;
        const QColor fillOfC = objectStyles(user.instance(), screenTheme())[2].fill;
        user.hold(start, user.centre(start, {0, 0}), user.centre(start, {1, 0}));
        QVERIFY(user.pixels(start, {1, 1}, fillOfC) > 100);
        user.press(Qt::Key_Escape);
        QCOMPARE(user.pixels(start, {1, 1}, fillOfC), 0);
        QTest::mouseRelease(user.board(start), Qt::LeftButton, {}, user.centre(start, {1, 0}));
        user.stroke(start, user.centre(start, {0, 0}), {900, 900});
        QCOMPARE(user.steps(), 0);

        user.drag(start, {0, 0}, {1, 0});
        QCOMPARE(user.named(start), (NamedStacks{{"B"}, {"A", "C"}, {}}));
        QCOMPARE(user.steps(), 1);
    }

    void editsObjectsByKeyboard() {
        Designer user;
        user.find("startAddStack")->setFocus();
        user.press(Qt::Key_Tab);
        user.keys({Qt::Key_Up, Qt::Key_Space, Qt::Key_Right, Qt::Key_Right, Qt::Key_Space});
        QCOMPARE(user.named(start), (NamedStacks{{"A"}, {"C"}, {"B"}}));
        QVERIFY(user.isRinged(start, {2, 0}, screenTheme().text));
        QCOMPARE(user.board(start)->cursorSlot(), (Position{2, 0}));
        user.keys({Qt::Key_Space, Qt::Key_Home, Qt::Key_Escape});
        QCOMPARE(user.steps(), 1);
        user.keys(
            {Qt::Key_PageUp, Qt::Key_Space, Qt::Key_Insert, Qt::Key_Home, Qt::Key_Down, Qt::Key_Delete});
        QCOMPARE(user.named(start), (NamedStacks{{}, {"C"}, {"B", "D", "E"}}));
    }

    void editsStacksByKeyboard() {
        Designer user;
        user.click(start, {0, 0});
        user.press(Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(user.named(goal), (NamedStacks{{"C"}, {"A", "B"}, {}}));
        user.press(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
        user.press(Qt::Key_I, Qt::ControlModifier);
        QCOMPARE(user.named(start), (NamedStacks{{"C"}, {}, {"A", "B"}, {}}));
        user.press(Qt::Key_Home);
        user.press(Qt::Key_Delete, Qt::ControlModifier);
        QCOMPARE(user.named(goal), (NamedStacks{{"A", "B", "C"}, {}, {}}));
        QVERIFY(user.text("notice").contains("were moved"));
    }

    void editsStacksByPointer() {
        Designer user;
        user.stroke(start, user.number(start, 0), user.number(start, 2));
        QCOMPARE(user.named(goal), (NamedStacks{{"C"}, {}, {"A", "B"}}));
        user.stroke(goal, user.number(goal, 0), user.number(goal, 1), Qt::ShiftModifier);
        user.clickStackButton(goal, Kind::InsertStack, 0);
        user.click("startAddStack");
        QCOMPARE(user.named(start), (NamedStacks{{"C"}, {}, {}, {"A", "B"}, {}}));
        user.clickStackButton(start, Kind::RemoveStack, 1);
        QCOMPARE(user.named(goal), (NamedStacks{{}, {"C"}, {"A", "B"}, {}}));
        QCOMPARE(user.steps(), 5);
    }

    void paintsCopies() {
        Designer user(NamedStacks(4), Match::ByStack);
        user.stroke(start, user.centre(start, {0, 0}), user.centre(start, {1, 0}));
        QCOMPARE(user.steps(), 1);
        user.type("cola\n");
        QCOMPARE(user.steps(), 1);
        user.stroke(start, user.centre(start, {1, 0}), user.centre(start, {2, 0}), Qt::ControlModifier);
        QCOMPARE(user.named(start), (NamedStacks{{"cola"}, {"cola"}, {"cola"}, {}}));
        user.stroke(goal, user.centre(goal, {3, 0}), user.centre(goal, {3, 1}));
        user.type("tea\n");
        user.press(Qt::Key_D, Qt::ControlModifier);
        user.press(Qt::Key_F2, Qt::ShiftModifier);
        user.type("jam\n");
        QCOMPARE(user.named(goal), (NamedStacks{{"cola", "cola", "cola"}, {}, {}, {"jam", "tea", "tea"}}));

        user.stroke(start, user.centre(start, {0, 0}), user.centre(start, {0, 1}), Qt::ControlModifier);
        QCOMPARE(user.named(goal)[1], std::vector<std::string>{"cola"});
        QVERIFY(user.text("notice").contains("go to different stacks"));
    }

    void paintsNewNamesInTheExactMatch() {
        Designer user;
        user.stroke(goal, user.centre(goal, {2, 0}), user.centre(goal, {2, 2}));
        QCOMPARE(user.named(start)[2], (std::vector<std::string>{"D", "E", "F"}));
        QCOMPARE(user.steps(), 1);
    }

    void pointingLightsUpTheOtherBoard() {
        Designer user;
        user.load(makeInstance(3, Match::Exact, {{"A"}, {"B"}, {}}, {{"B"}, {}, {"A"}}));
        QVERIFY(!user.isRinged(goal, {2, 0}, screenTheme().accent));
        user.moveTo(start, user.centre(start, {0, 0}));
        QVERIFY(user.isRinged(goal, {2, 0}, screenTheme().accent));
        QVERIFY(user.text("startHint").contains("rename"));
        user.moveTo(start, user.centre(start, {0, 2}));
        QVERIFY(!user.isRinged(goal, {2, 0}, screenTheme().accent));
        user.board(goal)->setFocus();
        user.moveTo(goal, user.centre(goal, {2, 0}));
        user.press(Qt::Key_Home);
        QVERIFY(user.isRinged(start, {1, 0}, screenTheme().accent));
    }

    void stuckObjectsStayMarkedDuringADrag() {
        Designer user;
        user.load(
            makeInstance(2, Match::Exact, {{"A", "B"}, {"C", "D"}, {"E"}}, {{"C", "B"}, {"A", "D"}, {"E"}}));
        QVERIFY(user.isRinged(goal, {0, 0}, screenTheme().bad));
        user.hold(start, user.centre(start, {0, 1}), user.centre(start, {2, 1}));
        QVERIFY(user.isRinged(start, {1, 0}, screenTheme().bad));
        QTest::mouseRelease(user.board(start), Qt::LeftButton);
    }

    void theContextMenuWorksWhereItOpens() {
        Designer user;
        auto* menu = user.board(goal)->findChild<QMenu*>();
        user.rightClick(goal, {1, 0});
        Designer::choose(menu, "Pick Up");
        user.click(goal, {2, 0});
        QCOMPARE(user.named(goal), (NamedStacks{{"A", "B"}, {}, {"C"}}));
        user.rightClick(goal, {0, 0});
        Designer::choose(menu, "Delete");
        QCOMPARE(user.named(start), (NamedStacks{{"B"}, {"C"}, {}}));
    }

    void arrangesWholeBoards() {
        Designer user;
        user.arrange("Sorted Goal");
        const NamedStacks sorted{{"A", "B", "C"}, {}, {}};
        QCOMPARE(user.named(goal), sorted);
        user.arrange("Swap");
        QCOMPARE(user.named(start), sorted);
        user.arrange("Copy");
        QCOMPARE(user.named(goal), sorted);
        user.onDialog([](QWidget* dialog) {
            WindowDriver::typeInto(dialog->findChild<QSpinBox*>(), "1");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        user.arrange("Scramble");
        QCOMPARE(user.named(start)[0], (std::vector<std::string>{"A", "B"}));
        QCOMPARE(user.steps(), 4);

        const Instance large = randomInstance(6, 5, 20, 1);
        user.load(large);
        user.press(Qt::Key_U, Qt::ControlModifier);
        QVERIFY(user.instance().start != large.start);
        QCOMPARE(user.instance().goal, large.goal);
    }

    void continuesFromTheStepOnScreen() {
        Designer user;
        user.load(randomInstance(4, 3, 6, 1));
        user.arrange("Continue");
        QVERIFY(user.text("notice").contains("already on screen"));
        QVERIFY(user.solveAndWait());
        user.keys({Qt::Key_Home, Qt::Key_Right});
        QTRY_COMPARE(user.player().position(), 1.0);
        const Arrangement shown = user.onStage();
        user.arrange("Continue");
        QCOMPARE(user.instance().start, shown);
        QCOMPARE(user.steps(), 1);
    }

    void theViewFollowsTheCursorOnALargeBoard() {
        Designer user;
        user.load(randomInstance(60, 40, 2000, 1));
        user.board(start)->setFocus();
        for (int presses = 0; presses < 6; ++presses) {
            user.press(Qt::Key_Plus, Qt::ControlModifier);
        }
        QVERIFY(!user.board(start)->rect().contains(user.centre(start, {59, 0})));
        user.press(Qt::Key_End);
        QVERIFY(user.board(start)->rect().contains(user.centre(start, {59, 0})));
        const ObjectId object = user.instance().start[59][0];
        user.drag(start, {59, 0}, {58, 1});
        QCOMPARE(user.instance().start[58][1], object);
    }

    void anyGesturesUndoAndRedoExactly_data() {
        QTest::addColumn<int>("kind");
        const std::vector<StartingPoint> points = startingPoints();
        for (int kind = 0; kind < std::ssize(points); ++kind) {
            QTest::newRow(qPrintable(points[kind].name)) << kind;
        }
    }

    void anyGesturesUndoAndRedoExactly() {
        QFETCH(int, kind);
        QRandomGenerator random(kind + qEnvironmentVariableIntValue("POPPUSH_SEED"));
        Designer user;
        if (kind > 0) {
            user.load(startingPoints()[kind].contents.instance);
        }
        std::vector<Instance> history{user.instance()};
        for (int gesture = 0; gesture < 50; ++gesture) {
            makeRandomGesture(user, random);
            QVERIFY_THROWS_NO_EXCEPTION(validate(user.instance()));
            if (user.instance() != history.back()) {
                // Naming what has just been added joins that step.
                const QString last = user.window.document().undoStack().undoText();
                if (user.steps() < std::ssize(history) && (last == "Add Object" || last == "Paint Objects")) {
                    history.pop_back();
                }
                history.push_back(user.instance());
            }
            QCOMPARE(user.steps(), std::ssize(history) - 1);
        }
        QVERIFY(history.size() > 10);
        for (auto earlier = history.rbegin() + 1; earlier != history.rend(); ++earlier) {
            user.press(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(user.instance(), *earlier);
        }
        for (auto later = history.begin() + 1; later != history.end(); ++later) {
            user.press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
            QCOMPARE(user.instance(), *later);
        }
    }
};

QTEST_MAIN(EditorTest)
#include "editor_test.moc"
