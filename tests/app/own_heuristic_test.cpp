// A user's heuristic program on the Search page and in the chart, and the check of any heuristic.
#include "app/pages/search/search_canvas.h"
#include "app/pages/solve/heuristic_chart_view.h"
#include "app/session/starters.h"
#include "app/widgets/own_programs.h"
#include "app/window/app_style.h"
#include "tests/app/window_driver.h"

#include <poppush/inspect.h>
#include <poppush/random.h>

#include <QPlainTextEdit>
#include <QTemporaryDir>
#include <QTreeWidget>

using namespace poppush;

namespace {

class Student : public WindowDriver {
public:
    explicit Student(Instance instance = example("02-paper").instance) { load(std::move(instance)); }

    template <class Condition>
    [[nodiscard]] static bool awaits(Condition condition) {
        return QTest::qWaitFor(condition, 60000);
    }

    [[nodiscard]] bool readsOnSearchPage(const QString& words) {
        return awaits([&] { return find<SearchCanvas>()->accessibleDescription().contains(words); });
    }

    void openCheck(std::string_view heuristic) {
        press(Qt::Key_H);
        choose("shownHeuristic", heuristic);
        click("checkHeuristicLink");
    }

    [[nodiscard]] bool checkEnds() {
        return awaits([this] { return find<QAbstractButton>("runCheck")->text().contains("Again"); });
    }
};

} // namespace

class OwnHeuristicTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        qputenv("XDG_DATA_HOME", home_.path().toUtf8());
        applyAppStyle();
        QFile starter(":/programs/heuristic.py");
        QVERIFY(starter.open(QIODevice::ReadOnly));
        ownPrograms().setAll(
            {write("starter", starter.readAll()),
             write("crash",
                   "import sys\ninput()\nprint('<b>oops</b>', file=sys.stderr)\nraise KeyError('goal')\n"),
             write("half", halfAnswer), write("hang", "import time\ntime.sleep(600)\n")});
    }

    void itGuidesEachSearchThatGoesOneWay() {
        Student student(example("06-deadlock").instance);
        student.press(Qt::Key_5, Qt::ControlModifier);
        student.choose("watchedHeuristic", "own=starter");
        for (const char* solver : {"astar", "idastar", "greedy"}) {
            student.choose("watchedSearch", solver);
            QVERIFY(student.readsOnSearchPage("Before the first step"));
            QCOMPARE(student.find<SearchCanvas>()->scene().trace->options.ownHeuristic->name, "starter");
            student.press(Qt::Key_End);
            QVERIFY(student.readsOnSearchPage("Done: "));
        }
        student.choose("watchedSearch", "bhpa");
        QVERIFY(student.readsOnSearchPage("one from the goal"));
        QVERIFY(student.text("searchRefusal").contains("a heuristic of your own cannot"));
        student.choose("watchedSearch", "astar");
        QCOMPARE(student.find<QComboBox>("watchedHeuristic")->currentData(), "own=starter");
    }

    void aCrashIsToldAndAMendedProgramRunsAgain() {
        Student student(example("06-deadlock").instance);
        student.press(Qt::Key_5, Qt::ControlModifier);
        student.choose("watchedHeuristic", "own=crash");
        QVERIFY(student.readsOnSearchPage("exited with status 1"));
        QVERIFY(student.readsOnSearchPage("<b>oops</b>") && student.readsOnSearchPage("KeyError: 'goal'"));

        write("half", "input()\nprint('none')\ninput()\n");
        student.choose("watchedHeuristic", "own=half");
        QVERIFY(student.readsOnSearchPage("not a number"));
        write("half", halfAnswer);
        student.click("searchAgain");
        QVERIFY(student.readsOnSearchPage("S0: g = 0, h = 2"));
    }

    void aHangingProgramEndsWhenAnotherIsChosen() {
        Student student;
        student.press(Qt::Key_5, Qt::ControlModifier);
        student.choose("watchedHeuristic", "own=hang");
        QTest::qWait(100);
        QVERIFY(student.readsOnSearchPage("Recording"));
        student.choose("watchedHeuristic", "cbh");
        QVERIFY(student.readsOnSearchPage("S0: g = 0, h = 7"));
    }

    void theChartHasItsLineOrItsFailure() {
        Student student;
        QVERIFY(student.solveAndWait());
        student.press(Qt::Key_Home);
        student.press(Qt::Key_A);
        student.choose("shownHeuristic", "own=half");
        const auto* view = student.find<HeuristicChartView>();
        QVERIFY(Student::awaits([view] { return view->chart().has_value(); }));
        QCOMPARE(view->chart()->legend().size(), std::ssize(heuristics()) + 2);
        QCOMPARE(view->chart()->legend().back(), "half: 2");
        QVERIFY(view->chart()->verdict().contains("half overestimates at 2 of 10 steps."));
        const auto* stage = student.find<Stage>();
        QCOMPARE(stage->look().overlay->summary(stage->scene()), "half = 1.5, which a search takes as 2");
        student.find<Stage>()->setFocus();
        student.press(Qt::Key_W);

        student.choose("shownHeuristic", "own=crash");
        const auto* failure = student.find<QPlainTextEdit>("heuristicFailure");
        QVERIFY(Student::awaits([failure] { return failure->isVisible(); }));
        QVERIFY(failure->toPlainText().contains("<b>oops</b>") && !view->isVisible());
        student.choose("shownHeuristic", "cbh");
        QVERIFY(Student::awaits([view] { return view->chart().has_value(); }));
        QVERIFY(!failure->isVisible() && view->isVisible());
    }

    void theCheckPassesASoundProgram() {
        Student student(example("06-deadlock").instance);
        student.openCheck("own=starter");
        QVERIFY(student.checkEnds());
        QCOMPARE(student.text("checkVerdict"), "Admissible and consistent on this instance");
        QVERIFY(!student.find("counterexample")->isVisible());
        const auto* trials = student.find<QTreeWidget>("checkTrials");
        QCOMPARE(trials->topLevelItemCount(), std::ssize(heuristics()) + 1);
        QCOMPARE(trials->topLevelItem(0)->text(0), "A* · starter");
        QCOMPARE(
            trials->topLevelItem(1)->text(1).toInt(),
            solve(student.instance(), {.solver = "astar", .heuristic = std::string(heuristics().front().id)})
                .statistics.expanded);

        student.choose("checkedHeuristic", "own=crash");
        QVERIFY(student.checkEnds());
        QVERIFY(student.find<QPlainTextEdit>("checkFailure")->toPlainText().contains("KeyError"));
        QVERIFY(!trials->isVisible());
    }

    void aCounterexampleBecomesTheStartInOneStep() {
        Student student;
        const Instance before = student.instance();
        student.openCheck("dbhn");
        QVERIFY(student.checkEnds());
        QCOMPARE(student.text("checkVerdict"), "Not admissible, and so not consistent");
        const QString fault = student.text("checkFault");
        student.click("showOtherFault");
        QVERIFY(student.text("checkFault").startsWith("The move from stack"));
        QVERIFY(student.find("counterexample")->accessibleDescription().contains("After "));
        QVERIFY(
            student.find("counterexample")->accessibleDescription().startsWith("Estimate 3 · truly 2 moves"));
        QVERIFY(!student.find("counterexample")->grab().isNull());
        student.click("showOtherFault");

        student.click("adoptCounterexample");
        QVERIFY(!student.find("heuristicCheck")->isVisible());
        const Instance& now = student.instance();
        const int guess = estimate(now, now.start, "dbhn").value;
        const auto truth = std::ssize(solve(now, {.solver = "bfs"}).plan);
        QVERIFY(guess > truth);
        QVERIFY(
            fault.startsWith(QString("The estimate is %1, but the goal is %2 move").arg(guess).arg(truth)));
        student.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(student.instance() == before);
    }

    void aStoppedCheckClaimsOnlyWhatItSaw() {
        Student student(randomInstance(6, 5, 20, 1));
        student.openCheck("cbh");
        QVERIFY(Student::awaits([&] { return !student.text("checkVerdict").endsWith(": 0"); }));
        student.click("runCheck");
        QVERIFY(student.checkEnds());
        QVERIFY(student.text("checkVerdict").startsWith("No fault found in "));
        QVERIFY(student.text("checkBasis").contains("was stopped"));

        student.click("runCheck");
        QTest::keyClick(student.find("heuristicCheck"), Qt::Key_Escape);
        QVERIFY(Student::awaits([] { return Task::runningCount() == 0; }));
    }

private:
    static constexpr const char* halfAnswer = "import sys\ninput()\nfor line in sys.stdin:\n    print(1.5)\n";

    OwnProgram write(const QString& name, const QByteArray& code) {
        QFile file(home_.filePath(name + ".py"));
        if (!file.open(QIODevice::WriteOnly) || file.write(code) < 0) {
            qFatal("The program cannot be written");
        }
        return {OwnProgram::Kind::Heuristic, name, "python3 \"" + file.fileName() + '"'};
    }

    QTemporaryDir home_;
};

QTEST_MAIN(OwnHeuristicTest)
#include "own_heuristic_test.moc"
