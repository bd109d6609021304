// The Practice page, worked with real mouse and key events.
#include "app/pages/compare/compare_page.h"
#include "app/pages/practice/feedback_banner.h"
#include "app/pages/practice/practice_board.h"
#include "app/pages/practice/practice_page.h"
#include "app/pages/practice/practice_view.h"
#include "app/pages/practice/score_card.h"
#include "app/window/app_style.h"
#include "tests/app/window_driver.h"
#include "tests/core/state_space.h"

#include <poppush/random.h>

#include <QAccessible>
#include <QPainter>
#include <QRegularExpression>
#include <QSignalSpy>
#include <QTableView>
#include <QTemporaryDir>

using namespace poppush;
using namespace poppush::testing;

namespace {

constexpr int patience = 60000;

/// Three moves: 1 → 3, 1 → 2, 3 → 2. Stack 4 is full and right.
Instance threeMoves() {
    return lettered(2, {"ab", "", "", "cd"}, {"", "ab", "", "cd"});
}

class Student : public WindowDriver {
public:
    explicit Student(Instance instance) {
        load(std::move(instance));
        press(Qt::Key_3, Qt::ControlModifier);
    }

    const PracticeSession& session() { return find<PracticeView>()->session(); }
    Plan moves() { return session().wholePlan(); }
    QString headline() { return find<FeedbackBanner>()->verdict().headline; }
    QString advice() { return find<FeedbackBanner>()->verdict().advice; }
    PracticeBoard* stacks() { return find<PracticeBoard>(); }
    QPoint at(Position slot) { return stacks()->viewport().layout().objectRect(slot).center().toPoint(); }
    void tap(Position slot) { QTest::mouseClick(stacks(), Qt::LeftButton, {}, at(slot)); }

    void carry(Position from, QPoint to) {
        QTest::mousePress(stacks(), Qt::LeftButton, {}, at(from));
        QTest::mouseMove(stacks(), to);
        stacks()->repaint();
        QTest::mouseRelease(stacks(), Qt::LeftButton, {}, to);
        stacks()->repaint();
    }

    void type(const QString& digits) {
        for (const QChar digit : digits) {
            press(static_cast<Qt::Key>(digit.unicode()));
        }
    }

    QStringList costs() {
        const QAbstractItemModel* model = find<QTableView>("practiceMoves")->model();
        QStringList texts;
        for (int row = 0; row < model->rowCount(); ++row) {
            texts << model->index(row, AttemptModel::Cost).data().toString();
        }
        return texts;
    }

    /// Fills in the New Puzzle dialog and presses Create. `then` goes on from there.
    void askForPuzzle(Size size, int length, const std::function<void(QWidget*)>& then = {}) {
        onDialog([=](QWidget* dialog) {
            for (const auto& [name, value] : {std::pair{"stacks", size.stacks},
                                              {"depth", size.depth},
                                              {"puzzleObjects", size.objects},
                                              {"puzzleLength", length}}) {
                typeInto(dialog->findChild<QWidget*>(name), QString::number(value) + '\t');
            }
            QTest::mouseClick(dialog->findChild<QWidget*>("puzzleCreate"), Qt::LeftButton);
            if (then) {
                then(dialog);
            }
        });
        click("practiceNew");
    }
};

} // namespace

class PracticeTest : public QObject {
    Q_OBJECT

private slots:
    void costsNothingUntilShown() {
        WindowDriver user;
        QVERIFY(user.window.findChild<PracticeView*>() == nullptr);
    }

    void movesByDragClicksAndKeys() {
        Student user(threeMoves());
        user.carry({0, 1}, user.at({2, 1}));
        QTRY_COMPARE_WITH_TIMEOUT(user.headline(), "Still on a shortest plan", patience);
        user.tap({2, 0});
        user.tap({0, 0});
        QCOMPARE(user.headline(), "That cost 2 extra moves");
        user.type("12");
        QTRY_COMPARE_WITH_TIMEOUT(user.headline(), "That cost 1 extra move", patience);
        for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Right, Qt::Key_Space}) {
            user.press(key);
        }
        QCOMPARE(user.headline(), "That cost no extra move");
        QVERIFY(user.moves() == Plan({{0, 2}, {2, 0}, {0, 1}, {1, 2}}));
        QCOMPARE(user.text("practiceMade"), "4");
        QCOMPARE(user.text("practiceExtra"), "3");
        QCOMPARE(user.text("practiceLeft"), "2");
        QCOMPARE(user.text("practiceShortest"), "3");
        QVERIFY(user.instance() == threeMoves() && !user.window.document().isModified());
    }

    void showsANewInstanceBeforeAnyMoveIsMade() {
        Student user(threeMoves());
        const Instance other = lettered(3, {"abc", "", ""}, {"", "", "cba"});
        user.load(other);
        QVERIFY(user.stacks()->picture().timeline->instance() == other);
        QCOMPARE(user.stacks()->viewport().layout().stackCount(), 3);
    }

    void aScreenReaderFollowsTheGripper() {
        Student user(threeMoves());
        user.type("13");
        const QAccessibleInterface* board = QAccessible::queryAccessibleInterface(user.stacks());
        QVERIFY(board->focusChild()->text(QAccessible::Name).contains(QRegularExpression("b.*stack 3")));
        QVERIFY(board->focusChild()->rect().contains(user.stacks()->mapToGlobal(user.at({2, 0}))));
    }

    void refusesAnIllegalMoveWithItsReason() {
        Student user(makeInstance(2, Match::Exact, {{"<b>&", "%1"}, {}, {"c", "d"}},
                                  {{}, {"%1", "<b>&"}, {"c", "d"}}));
        user.carry({0, 0}, user.at({1, 0}));
        QCOMPARE(user.advice(), "<b>& is under %1. Only the top object of a stack can move.");
        user.carry({0, 1}, user.at({2, 1}));
        QCOMPARE(user.advice(), "Stack 3 is full: a stack holds at most 2 objects.");
        user.tap({1, 0});
        QCOMPARE(user.advice(), "Stack 2 is empty, so there is nothing to lift.");
        user.type("17");
        QCOMPARE(user.advice(), "There is no stack 7.");
        QCOMPARE(user.headline(), "Not allowed");

        // These change one's mind, and are no mistakes.
        user.carry({0, 1}, {-20, 50});
        user.type("111");
        user.press(Qt::Key_Escape);
        QCOMPARE(user.headline(), "Your move");
        QVERIFY(user.moves().empty() && !user.stacks()->picture().source);
        user.type("12");
        QVERIFY(user.advice().startsWith("Move 1: %1 from stack 1 to stack 2."));
    }

    void undoesMovesAndNotEdits() {
        Student user(paperExample());
        user.window.document().replace("Edit", {threeMoves(), {}, {}});
        user.type("1312");
        for (int presses = 0; presses < 3; ++presses) {
            user.press(Qt::Key_Z, Qt::ControlModifier);
        }
        QVERIFY(user.moves().empty() && user.instance() == threeMoves());
        user.press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        user.type("12");
        user.click("practiceUndo");
        QVERIFY(user.moves() == Plan({{0, 2}}));
        user.click("practiceRestart");
        QVERIFY(user.moves().empty());

        user.type("13");
        user.press(Qt::Key_1, Qt::ControlModifier);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.press(Qt::Key_3, Qt::ControlModifier);
        QVERIFY(user.moves().empty() && user.session().log().instance() == paperExample());
        QVERIFY(!user.find<PracticePage>()->undoStack()->canRedo());
    }

    void fastMovesEachGetTheirOwnFeedback() {
        for (const Match match : {Match::Exact, Match::ByStack}) {
            const Instance instance = randomInstance(3, 3, 6, 4, match);
            const Distances truth = distancesToGoal(instance);
            Student user(instance);
            Arrangement now = instance.start;
            QStringList expected;
            for (int turn = 0; expected.size() < 25; ++turn) {
                const Move move{turn * turn / 7 % 3, turn / 2 % 3};
                Arrangement next = now;
                if (!whyIllegal(now, instance.depth, move) && (applyMove(next, move), truth.at(next) > 0)) {
                    // Straight to the board: no answer can come in between.
                    user.tap({move.from, 0});
                    user.tap({move.to, 0});
                    const int cost = 1 + truth.at(next) - truth.at(now);
                    expected << (cost == 0 ? "no cost" : '+' + QString::number(cost));
                    now = next;
                }
            }
            QVERIFY(user.costs().contains("checking…"));
            QTRY_COMPARE_WITH_TIMEOUT(user.costs(), expected, patience);
        }
    }

    void hintsLeadToAShortestPlan() {
        const Instance instance = randomInstance(3, 3, 6, 2);
        Student user(instance);
        while (!user.session().isOver()) {
            user.press(Qt::Key_H);
            QTRY_VERIFY_WITH_TIMEOUT(user.advice().startsWith("A shortest plan does that in"), patience);
            QVERIFY(user.headline().startsWith("Hint: aim to settle"));
            QVERIFY(user.stacks()->picture().aim && !user.stacks()->picture().hint);
            user.click("practiceHint");
            QVERIFY(user.advice().contains(". It begins a shortest plan"));
            const Move hint = *user.stacks()->picture().hint;
            QVERIFY(user.headline().endsWith(
                QString("stack %1 to stack %2").arg(hint.from + 1).arg(hint.to + 1)));
            user.type(QString("%1%2").arg(hint.from + 1).arg(hint.to + 1));
        }
        QCOMPARE(user.headline(), QString("Solved in %1 moves").arg(*shortestLength(instance)));
        QVERIFY(user.advice().startsWith("No plan is shorter."));
        user.type("1");
        QCOMPARE(user.headline(), "Not allowed");
    }

    void aMistakeAndAHintHaveTheirReasons() {
        Student user(threeMoves());
        user.press(Qt::Key_H);
        QTRY_COMPARE_WITH_TIMEOUT(user.headline(), "Hint: aim to settle a in stack 2", patience);
        user.press(Qt::Key_H);
        QCOMPARE(user.headline(), "Hint: b from stack 1 to stack 3");
        QVERIFY(user.advice().startsWith("It digs towards a."));
        user.type("12");
        QTRY_COMPARE_WITH_TIMEOUT(
            user.advice(), "Move 1: it blocks the place of a in stack 2. Undo takes it back.", patience);
    }

    void staysOnAWinOffersCompareAndIsSaved() {
        Student user(threeMoves());
        user.type("12231232");
        const ComparePage& page = *user.find<ComparePage>();
        QTRY_COMPARE_WITH_TIMEOUT(
            user.advice(), "That is 1 move more than the shortest plan. Press C to compare them.", patience);
        QVERIFY(user.session().request() == PracticeSession::Request::None && !page.isVisible());
        user.press(Qt::Key_C);
        QTRY_VERIFY_WITH_TIMEOUT(page.isVisible(), patience);
        const std::vector<ComparedRun>& entries = page.comparison().entries();
        QCOMPARE(entries.size(), 2U);
        QCOMPARE(entries[0].kept.label, "Your plan");
        QCOMPARE(entries[0].moves, 4);
        QCOMPARE(entries[1].moves, 3);
        QCOMPARE(page.comparison().verdictOf(entries[1]).badge, "Proven shortest");

        // A second attempt, finished from its first move, takes the place of the first.
        user.press(Qt::Key_3, Qt::ControlModifier);
        QVERIFY(user.advice().startsWith("That is 1 move more than the shortest plan."));
        user.press(Qt::Key_Home);
        user.type("13");
        user.click("practiceFinish");
        QTRY_COMPARE_WITH_TIMEOUT(user.headline(), "Finishing for you", patience);
        user.press(Qt::Key_Escape);
        QCOMPARE(user.headline(), "Finished for you in 3 moves");
        user.click("practiceCompare");
        QTRY_VERIFY(page.isVisible());

        const QTemporaryDir folder;
        QVERIFY(user.window.files().saveTo(folder.filePath("attempt.poppush")));
        const std::vector<KeptPlan> saved = openInstanceFile(folder.filePath("attempt.poppush")).plans;
        QCOMPARE(saved.size(), 2U);
        QVERIFY(saved[0].isCompared && saved[0].plan == user.moves());
        QCOMPARE(saved[0].phases.back().firstMove, 1);

        user.press(Qt::Key_3, Qt::ControlModifier);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.moves() == Plan({{0, 2}}));
    }

    void takesNoOtherPlansPlaceInAFullComparison() {
        Student user(threeMoves());
        std::vector<KeptPlan> others(maxComparedFiles - 1);
        user.find<ComparePage>()->addPlans(others);
        QSignalSpy notices(&user.window.document(), &Document::notice);
        user.type("131232C");
        QTRY_COMPARE_WITH_TIMEOUT(notices.size(), 1, patience);
        QVERIFY(notices[0][0].toString().endsWith("Remove 1 there first."));
        QCOMPARE(user.find<ComparePage>()->comparison().entries().size(), others.size());
    }

    void saysOnlyWhatIsKnownOfALargeInstance() {
        const Instance instance = randomInstance(14, 12, 130, 1);
        Student user(instance);
        user.press(Qt::Key_H);
        QTRY_VERIFY_WITH_TIMEOUT(user.advice().startsWith("The best plan found does that"), patience);
        user.press(Qt::Key_H);
        QVERIFY(user.advice().endsWith("A shorter one may exist."));
        QVERIFY(user.text("practiceShortest").contains(" to "));
        const Move hint = *user.session().hint();
        for (const int stack : {hint.from, hint.to}) {
            user.type(QString::number(stack + 1));
            if (stack == 0) {
                user.press(Qt::Key_Return);
            }
        }
        QVERIFY(user.moves() == Plan({hint}));
        QTRY_VERIFY_WITH_TIMEOUT(user.headline() != "Checking…", patience);
        QVERIFY2(user.headline().contains("proof"), qPrintable(user.headline()));
        user.type("15");
        QCOMPARE(user.advice(), "There is no stack 15.");
    }

    void explainsInstancesWithNothingToPractise() {
        Student user(lettered(2, {"ab", ""}, {"ba", ""}));
        user.type("12");
        QVERIFY(user.advice().startsWith("Impossible: with two stacks"));
        QVERIFY(!user.find("practiceHint")->isEnabled() && !user.find("practiceFinish")->isEnabled());
        user.type("1");
        user.load(lettered(1, {"a"}, {"a"}));
        user.window.repaint();
        QCOMPARE(user.headline(), "The start is already the goal");
    }

    void makesAPuzzleOfTheChosenLength() {
        Student user(threeMoves());
        user.type("13");
        user.askForPuzzle({3, 3, 5}, 7);
        QCOMPARE(shortestLength(user.instance()), 7);
        QCOMPARE(user.instance().objectCount(), 5);
        QVERIFY(user.moves().empty());
        user.window.document().undoStack().undo();
        QVERIFY(user.session().log().instance() == threeMoves());
    }

    void saysWhenTheSizeAllowsNoSuchLength() {
        Student user(threeMoves());
        QString message;
        user.askForPuzzle({3, 1, 2}, 9, [&message](QWidget* dialog) {
            auto* longest = dialog->findChild<QWidget*>("puzzleLongest");
            QTRY_VERIFY_WITH_TIMEOUT(longest->isVisible(), patience);
            message = dialog->findChild<QLabel*>("puzzleMessage")->text();
            QTest::mouseClick(longest, Qt::LeftButton);
        });
        QVERIFY2(message.startsWith("No puzzle of this size needs 9 moves: the longest need 3"),
                 qPrintable(message));
        QCOMPARE(shortestLength(user.instance()), 3);
    }

    void cancellingAPuzzleKeepsTheAttempt() {
        Student user(threeMoves());
        user.type("13");
        user.askForPuzzle({4, 3, 9}, 99, [](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Escape); });
        QVERIFY(user.instance() == threeMoves() && user.moves().size() == 1);
    }

    void aSlideKeepsWhatItShowed() {
        Student user(threeMoves());
        const auto painted = [](const Figure& slide) {
            QImage image(slide.size.toSize(), QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            slide.paint(painter, image.rect(), Theme());
            painter.end();
            return image;
        };
        const Figure first = *user.find<PracticePage>()->slide();
        const QImage before = painted(first);
        user.type("1");
        QVERIFY(painted(*user.find<PracticePage>()->slide()) != before);
        user.load(paperExample());
        QCOMPARE(painted(first), before);
    }
};

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());
    applyAppStyle();
    PracticeTest practising;
    return QTest::qExec(&practising, argc, argv);
}

#include "practice_test.moc"
