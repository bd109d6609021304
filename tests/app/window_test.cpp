#include "app/pages/solve/bounds_chart.h"
#include "app/window/app_style.h"
#include "tests/app/window_driver.h"

#include <poppush/random.h>

#include <QSlider>
#include <QSpinBox>
#include <QStandardPaths>
#include <QTableView>
#include <QTemporaryDir>

using namespace poppush;

namespace {

Instance papersExample() {
    return makeInstance(2, Match::Exact, {{"3"}, {"4", "2"}, {"1"}}, {{"1", "2"}, {"3", "4"}, {}});
}

/// Starts a search that would run far longer than any test.
void startEndlessSearch(WindowDriver& user) {
    user.load(randomInstance(8, 8, 50, 1));
    user.choose("solver", "bfs");
    user.enter("timeLimit", "3600");
    user.click("solveButton");
    QTRY_VERIFY(user.text("expanded").front().isDigit());
    QVERIFY(user.isSearching());
}

void solvePapersExample(WindowDriver& user) {
    user.load(papersExample());
    user.choose("solver", "astar");
    QVERIFY(user.solveAndWait());
    QCOMPARE(user.player().length(), 9);
}

void verifyNoPlan(WindowDriver& user) {
    QVERIFY(!user.isSearching());
    QVERIFY(!user.player().isPlaying());
    QCOMPARE(user.text("headline"), "No plan yet");
    QCOMPARE(user.find<QTableView>("moves")->model()->rowCount(), 0);
    QCOMPARE(user.onStage(), user.instance().start);
    QVERIFY(!user.find("playPause")->isEnabled());
    QVERIFY(user.find<BoundsChart>()->chart().series.empty());
}

/// Acts at the moment when a queued call has reached `receiver` but is not yet made.
class BeforeFirstCall : public QObject {
public:
    BeforeFirstCall(QObject* receiver, std::function<void()> act) : act_(std::move(act)) {
        receiver->installEventFilter(this);
    }

    bool hasHappened = false;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::MetaCall && !std::exchange(hasHappened, true)) {
            act_();
        }
        return false;
    }

private:
    std::function<void()> act_;
};

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        QLocale::setDefault(QLocale::c());
        QStandardPaths::setTestModeEnabled(true); // File dialogs store their settings.
        applyAppStyle();
    }

    void opensOnAnExampleReadyToSolve() {
        WindowDriver user;
        QCOMPARE(user.text("feasibility"), "9 objects · solvable");
        QTRY_VERIFY(user.text("bound").endsWith(" moves"));
        user.press(Qt::Key_Return, Qt::ControlModifier);
        QTRY_VERIFY_WITH_TIMEOUT(user.player().isPlaying(), 60000);
        QVERIFY(!user.window.isWindowModified());
    }

    void drawsSolvesAndPlaysThePapersExample() {
        WindowDriver user;
        user.press(Qt::Key_N, Qt::ControlModifier);
        user.enter("stacks", "3");
        user.enter("depth", "2");
        // A to D stand for the paper's 1 to 4.
        for (const Position slot : {Position{0, 0}, {0, 1}, {1, 0}, {1, 1}}) {
            user.click(Side::Goal, slot);
        }
        user.drag(Side::Start, {0, 0}, {2, 0});
        user.drag(Side::Start, {1, 0}, {0, 0});
        user.drag(Side::Start, {0, 1}, {1, 1});
        QCOMPARE(user.named(Side::Start), (NamedStacks{{"C"}, {"D", "B"}, {"A"}}));
        QCOMPARE(user.named(Side::Goal), (NamedStacks{{"A", "B"}, {"C", "D"}, {}}));

        QVERIFY(user.solveAndWait());
        QCOMPARE(user.text("headline"), "9 moves");
        QCOMPARE(user.text("badge"), "Proven shortest");
        for (int presses = 0; presses < 4; ++presses) {
            user.press(Qt::Key_Plus);
        }
        QTRY_COMPARE_WITH_TIMEOUT(user.text("caption"), "Goal reached in 9 moves", 20000);
        QCOMPARE(user.onStage(), user.instance().goal);
        QVERIFY(!user.player().isPlaying());
    }

    void stopsByButtonAndByKey() {
        WindowDriver user;
        startEndlessSearch(user);
        QCOMPARE(user.find<QAbstractButton>("solveButton")->text(), "Stop");
        user.click("solveButton");
        QTRY_COMPARE(user.text("badge"), "Stopped");
        QCOMPARE(user.find<QAbstractButton>("solveButton")->text(), "Solve");

        startEndlessSearch(user);
        user.press(Qt::Key_Escape);
        QTRY_COMPARE(user.text("badge"), "Stopped");
        QCOMPARE(user.player().length(), 0);
    }

    void namesTheLimitThatEndedASearch() {
        WindowDriver user;
        user.load(randomInstance(8, 8, 50, 1));
        user.choose("solver", "bfs");
        user.enter("timeLimit", "0.05");
        QVERIFY(user.solveAndWait());
        QCOMPARE(user.text("badge"), "Stopped at the time limit");
        QCOMPARE(user.text("headline"), "Not solved");
        QVERIFY(user.text("detail").startsWith("A plan exists"));
    }

    void closesInMidSearch() {
        WindowDriver user;
        startEndlessSearch(user);
        user.press(Qt::Key_Q, Qt::ControlModifier);
        QVERIFY(!user.window.isVisible());
        QVERIFY(!user.isSearching());
    }

    void editingDropsTheSearch() {
        WindowDriver user;
        startEndlessSearch(user);
        user.enter("stacks", "9");
        verifyNoPlan(user);
    }

    void aResultThatArrivesAfterAnEditIsIgnored() {
        WindowDriver user;
        user.load(papersExample());
        user.click("solveButton");
        // The work's last deed is to post its end to the task. That is held back until after the edit.
        QObject* task = user.find<SolvePage>()->findChild<SolveRunner*>()->findChild<Task*>();
        BeforeFirstCall edit(task, [&] {
            user.window.document().replace({}, {randomInstance(4, 3, 5, 1), {}, {}});
        });
        QTRY_VERIFY_WITH_TIMEOUT(edit.hasHappened, 60000);
        QCOMPARE(user.instance().objectCount(), 5);
        verifyNoPlan(user);
    }

    void editingDropsThePlayingPlan() {
        WindowDriver user;
        solvePapersExample(user);
        QTRY_VERIFY(user.player().position() > 0);
        user.drag(Side::Goal, {0, 1}, {2, 0});
        verifyNoPlan(user);
    }

    void undoesAndRedoesEachGesture() {
        WindowDriver user;
        std::vector<Instance> history{user.instance()};
        const auto record = [&] {
            QVERIFY(user.instance() != history.back());
            history.push_back(user.instance());
        };
        user.click(Side::Start, {1, 2});
        record();
        user.drag(Side::Goal, {0, 0}, {2, 2});
        record();
        user.click(Side::Start, {0, 0});
        user.press(Qt::Key_Delete);
        record();
        BoardEditor* goal = user.board(Side::Goal);
        QTest::mouseClick(goal, Qt::LeftButton, {}, goal->deleteButtonRect({1, 0}).center().toPoint());
        record();
        QCOMPARE(user.instance().objectCount(), 8);
        user.enter("depth", "12");
        record();

        for (auto earlier = history.rbegin() + 1; earlier != history.rend(); ++earlier) {
            user.press(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(user.instance(), *earlier);
        }
        QVERIFY(!user.window.isWindowModified());
        for (auto later = history.begin() + 1; later != history.end(); ++later) {
            user.press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
            QCOMPARE(user.instance(), *later);
        }
    }

    void shrinkingMovesObjectsOrIsRefused() {
        WindowDriver user;
        user.enter("stacks", "3");
        QCOMPARE(user.instance().stackCount(), 3);
        QVERIFY(user.text("notice").contains("were moved"));
        QCOMPARE(user.text("feasibility"), "9 objects · impossible");
        QVERIFY(user.text("detail").contains("every slot is full"));

        user.enter("depth", "2");
        QVERIFY(user.find("notice")->isVisible());
        QVERIFY(user.text("notice").contains("9 objects do not fit"));
        QCOMPARE(user.find<QSpinBox>("depth")->value(), 3);
        QVERIFY(user.solveAndWait());
        QCOMPARE(user.text("badge"), "Impossible");
    }

    void showsNamesAsTyped() {
        WindowDriver user;
        user.load(makeInstance(1, Match::Exact, {{"A"}, {}}, {{}, {"A"}}));
        user.click(Side::Start, {0, 0});
        user.press(Qt::Key_F2);
        QTest::keyClicks(user.window.focusWidget(), "<b>&%2");
        QVERIFY(user.solveAndWait());
        QTRY_COMPARE(user.text("caption"), "Move 1 of 1: <b>&%2 from stack 1 to stack 2");
        for (const QLabel* label : user.window.findChildren<QLabel*>()) {
            QVERIFY(!label->text().contains("<b>") || label->textFormat() == Qt::PlainText);
        }
    }

    void makesTheRandomInstanceOfASeed() {
        WindowDriver user;
        const Instance before = user.instance();
        user.onDialog([](QWidget* dialog) {
            for (const auto& [name, text] : {std::pair{"stacks", "6"},
                                             {"depth", "5"},
                                             {"objects", "20"},
                                             {"seed", "18446744073709551615"}}) {
                auto* field = dialog->findChild<QWidget*>(name);
                WindowDriver::typeInto(field, text);
                if (auto* box = qobject_cast<QSpinBox*>(field)) {
                    box->interpretText();
                }
            }
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        user.press(Qt::Key_R, Qt::ControlModifier);
        QCOMPARE(user.instance(), randomInstance(6, 5, 20, UINT64_MAX));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.instance(), before);
    }

    void offersEverySolverWithItsOwnOptions() {
        WindowDriver user;
        user.load(papersExample());
        for (const SolverInfo& solver : solvers()) {
            user.choose("solver", solver.id);
            QCOMPARE(user.find("heuristic")->isEnabled(), solver.takesHeuristic);
            QCOMPARE(user.find("weight")->isEnabled(), solver.takesWeight);
            QCOMPARE(user.find("threads")->isEnabled(), solver.takesThreads);
            QCOMPARE(user.find("timeLimit")->isEnabled(), solver.searches);
            SolveOptions options;
            options.solver = solver.id;
            QCOMPARE(user.text("guarantee").toStdString(), guarantee(options));

            QVERIFY(user.solveAndWait());
            QCOMPARE(user.find("phase")->isVisible(), !solve(user.instance(), options).phases.empty());
            user.press(Qt::Key_End);
            QCOMPARE(user.onStage(), user.instance().goal);
        }
    }

    void playsByKeys() {
        WindowDriver user;
        solvePapersExample(user);
        user.press(Qt::Key_Plus);
        user.press(Qt::Key_Plus);
        user.press(Qt::Key_Plus);
        user.press(Qt::Key_Minus);
        QCOMPARE(user.find<QComboBox>("speed")->currentText(), "Speed 4×");
        QVERIFY(user.player().isPlaying());
        user.press(Qt::Key_Space);
        QVERIFY(!user.player().isPlaying());
        user.press(Qt::Key_Home);
        QCOMPARE(user.text("caption"), "The start: 9 moves to go");
        for (int presses = 0; presses < 3; ++presses) {
            user.press(Qt::Key_Right);
        }
        QTRY_COMPARE(user.player().position(), 3.0);
        user.press(Qt::Key_Left);
        QTRY_COMPARE(user.player().position(), 2.0);
        user.press(Qt::Key_End);
        user.press(Qt::Key_Space);
        QVERIFY(user.player().isPlaying());
        QVERIFY(user.player().position() < 9);
    }

    void playsByMouse() {
        WindowDriver user;
        solvePapersExample(user);
        user.click("playPause");
        QVERIFY(!user.player().isPlaying());
        user.click("toEnd");
        user.click("stepBack");
        QTRY_COMPARE(user.player().position(), 8.0);
        user.click("toStart");
        user.click("stepForward");
        QTRY_COMPARE(user.player().position(), 1.0);

        auto* scrubber = user.find<QSlider>("scrubber");
        const QPoint twoThirds(scrubber->width() * 2 / 3, scrubber->height() / 2);
        QTest::mouseClick(scrubber, Qt::LeftButton, {}, twoThirds);
        QCOMPARE(user.player().position(), 6.0);
        auto* moves = user.find<QTableView>("moves");
        QCOMPARE(moves->currentIndex().row(), 5);

        const QRect fifth = moves->visualRect(moves->model()->index(4, 0));
        QTest::mouseClick(moves->viewport(), Qt::LeftButton, {}, fifth.center());
        QVERIFY(user.text("caption").startsWith("Move 5 of 9: "));
        QTRY_COMPARE(user.player().position(), 5.0);
    }

    void savesAndOpens() {
        const QTemporaryDir folder;
        WindowDriver user;
        user.click(Side::Start, {1, 2});
        const NamedStacks drawn = user.named(Side::Start);
        user.answerWithText(folder.filePath("drawn"));
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!user.window.isWindowModified());

        user.press(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(user.instance().objectCount(), 0);
        user.answerWithText(folder.filePath("drawn.poppush"));
        user.press(Qt::Key_O, Qt::ControlModifier);
        QCOMPARE(user.named(Side::Start), drawn);
        QVERIFY(user.window.windowTitle().startsWith("drawn.poppush"));
    }

    void aBadFileLeavesTheDocumentAlone() {
        const QTemporaryDir folder;
        QFile file(folder.filePath("bad.poppush"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(R"({"depth": 2, "start": [[], []], "goal": [["oats"], []]})");
        file.close();
        WindowDriver user;
        const Instance before = user.instance();
        user.answerMessage(QMessageBox::Ok);
        user.window.openFile(file.fileName());
        QVERIFY(user.lastMessage.contains("oats is in the goal but not in the start"));
        QCOMPARE(user.instance(), before);
        QVERIFY(user.window.document().path().isEmpty());
    }

    void aFailedSaveSaysSoAndKeepsTheChanges() {
        const QTemporaryDir folder;
        WindowDriver user;
        user.window.document().reset(user.window.document().contents(), folder.filePath("gone/a.poppush"));
        user.click(Side::Start, {1, 2});
        user.answerMessage(QMessageBox::Ok);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(user.lastMessage.startsWith("Could not save a.poppush"));
        QVERIFY(user.window.isWindowModified());
    }

    void asksBeforeChangesAreLost() {
        WindowDriver user;
        user.click(Side::Start, {1, 2});
        for (const Qt::Key key : {Qt::Key_N, Qt::Key_O, Qt::Key_Q}) {
            user.answerMessage(QMessageBox::Cancel);
            user.press(key, Qt::ControlModifier);
            QVERIFY(user.lastMessage.startsWith("Save the changes"));
            QCOMPARE(user.instance().objectCount(), 10);
            QVERIFY(user.window.isVisible());
        }
        user.answerMessage(QMessageBox::Discard);
        user.press(Qt::Key_Q, Qt::ControlModifier);
        QVERIFY(!user.window.isVisible());
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
