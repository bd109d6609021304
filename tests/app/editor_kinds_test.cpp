// Stating every kind of instance in the window, by pointer and by keys.
#include "app/session/starters.h"
#include "app/window/app_style.h"
#include "tests/app/editor_driver.h"

#include <poppush/random.h>

#include <QRegularExpression>
#include <QSpinBox>
#include <QStandardPaths>

using namespace poppush;

namespace {

constexpr Side start = Side::Start;
constexpr Side goal = Side::Goal;
using Names = std::vector<std::string>;

void pickFromMenu(Designer& user, Side side, Position slot, const QString& text) {
    user.rightClick(side, slot);
    Designer::choose(user.board(side)->findChild<QMenu*>(), text);
}

void beginWith(Designer& user, const QString& startingPoint) {
    auto* menu = user.find<QMenu>("newMenu");
    menu->popup(user.window.pos());
    Designer::choose(menu, startingPoint);
}

std::optional<Names> exitOf(Designer& user) {
    return namedInstanceOf(user.instance()).exit;
}

} // namespace

class EditorKindsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        QLocale::setDefault(QLocale::c());
        QStandardPaths::setTestModeEnabled(true);
        applyAppStyle();
    }

    void newOffersEachKindReadyToSolve() {
        Designer user;
        for (const StartingPoint& point : startingPoints()) {
            beginWith(user, point.name);
            QVERIFY(user.window.document().contents() == point.contents);
            QVERIFY(!user.window.isWindowModified());
            if (point.contents != emptyBoards()) {
                QTRY_VERIFY_WITH_TIMEOUT(user.text("bound").startsWith("Shortest plan"), 60000);
            }
        }
    }

    void passingThroughAKindCostsNothing() {
        Designer user({{"van", "bus"}, {"cab"}, {}});
        const Instance drawn = user.instance();
        user.choose("match", "sorted");
        QCOMPARE(user.named(start), (NamedStacks{{"3", "1"}, {"2"}, {}}));
        QVERIFY(user.text("notice").contains("van is now 3"));
        user.choose("match", "retrieve");
        user.choose("rule", "blockers");
        QCOMPARE(exitOf(user), Names{"van"});
        user.choose("match", "exact");
        QCOMPARE(user.instance(), drawn);
        QTest::keyClick(user.find("rule"), Qt::Key_End);
        QCOMPARE(user.instance().rule, Rule::Same);
    }

    void eachStackHasItsOwnDepth() {
        Designer user;
        user.click(start, {0, 0});
        user.press(Qt::Key_Down, Qt::ControlModifier);
        user.press(Qt::Key_Down, Qt::ControlModifier);
        QCOMPARE(user.named(goal), (NamedStacks{{"A"}, {"C", "B"}, {}}));
        QVERIFY(user.text("notice").contains("were moved"));
        pickFromMenu(user, goal, {2, 0}, "Make This Stack Deeper");
        QCOMPARE(user.instance().depths, (std::vector{1, 3, 4}));
        QCOMPARE(user.find<QSpinBox>("depth")->text(), "1–4");
        user.click(start, {0, 2});
        QCOMPARE(user.steps(), 3);
        pickFromMenu(user, start, {1, 0}, "Give All Stacks");
        QCOMPARE(namedInstanceOf(user.instance()).depths, std::vector{3});
    }

    void anObjectLeavesTheGoalAndComesBack() {
        Designer user;
        pickFromMenu(user, goal, {0, 1}, "Its Place Does Not Matter");
        QCOMPARE(user.named(goal), (NamedStacks{{"A"}, {"C"}, {}}));
        QVERIFY(user.text("notice").contains("Stack 1 was opened"));
        pickFromMenu(user, goal, {2, 0}, "Open Stack");
        QCOMPARE(user.instance().open, (std::vector{0, 2}));
        user.click(start, {0, 1});
        user.press(Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(user.named(goal), user.named(start));
        user.press(Qt::Key_K, Qt::ControlModifier);
        user.click("goalType");
        user.type("\nA ...\n");
        QCOMPARE(user.instance().open, (std::vector{1, 2}));
        QCOMPARE(user.steps(), 5);
    }

    void aRepeatedNameIsPointedOut() {
        Designer user;
        user.click(start, {1, 0});
        user.press(Qt::Key_F2);
        user.type("A\n");
        QCOMPARE(user.named(goal), (NamedStacks{{"A", "B"}, {"A"}, {}}));
        QVERIFY(user.text("notice").contains("now named A"));
    }

    void aNewDiscSlidesUnderTheTower() {
        Designer user;
        beginWith(user, "Towers of Hanoi");
        user.click(start, {0, 3});
        QCOMPARE(user.named(start)[0], (Names{"4", "3", "2", "1"}));
        QCOMPARE(user.named(goal)[2], user.named(start)[0]);
    }

    void theExitOrderIsPickedOrTyped() {
        Designer user;
        beginWith(user, "Get cars out");
        pickFromMenu(user, start, {0, 1}, "It Has to Leave");
        user.click(start, {0, 1});
        user.press(Qt::Key_Up, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(exitOf(user), (Names{"van", "bus", "taxi"}));
        user.click(goal, {2, 0});
        QCOMPARE(user.steps(), 2);

        user.click("goalType");
        QCOMPARE(user.field()->text(), "van bus taxi");
        user.type(" tram\n");
        QVERIFY(user.text("notice").contains("no object is named tram"));
        user.press(Qt::Key_Escape);
        user.type("jeep van\n");
        QCOMPARE(exitOf(user), (Names{"jeep", "van"}));
        QVERIFY(user.board(goal)->accessibleDescription().contains(QRegularExpression("jeep.* and .*van")));
    }

    void randomBeginsFromTheOpenKindAndNamesAContradiction() {
        Designer user;
        const RandomKind kind{Match::Retrieve, Rule::Blockers, {3, 2, 4}, 0, 2};
        user.load(randomInstanceOf(kind, 3, 4, 5, 1));
        QString complaint;
        user.onDialog([&complaint](QWidget* dialog) {
            WindowDriver::typeInto(dialog->findChild<QWidget*>("depths"), "3 2");
            QTest::keyClick(dialog, Qt::Key_Return);
            complaint = dialog->isVisible() ? dialog->findChild<QLabel*>("randomNote")->text() : QString();
            QTest::keyClicks(dialog->findChild<QWidget*>("depths"), " 4");
            WindowDriver::typeInto(dialog->findChild<QWidget*>("seed"), "7");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        user.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(complaint.contains("2 depths for 3 stacks"));
        QCOMPARE(user.instance(), randomInstanceOf(kind, 3, 4, 5, 7));
    }

    void typingOnlyARuleIsAnEdit() {
        Designer user;
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.press(Qt::Key_Home, Qt::ControlModifier);
        user.type("rule: same\n");
        QTRY_COMPARE(user.instance().rule, Rule::Same);
        user.press(Qt::Key_T, Qt::ControlModifier);
    }
};

QTEST_MAIN(EditorKindsTest)
#include "editor_kinds_test.moc"
