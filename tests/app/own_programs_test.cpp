// The user's own programs, and their folders of instances, in the real window.
#include "app/files/text/atomic_file.h"
#include "app/render/comparison/plan_marks.h"
#include "app/widgets/applicability.h"
#include "app/widgets/programs_dialog.h"
#include "app/window/app_style.h"
#include "tests/app/compare_driver.h"
#include "tests/app/experiments_driver.h"

#include <QMimeData>
#include <QPushButton>
#include <QTemporaryDir>

using namespace poppush;

namespace {

using Kind = OwnProgram::Kind;

const QByteArray typedTwo = "depth 2\nstart\n1: A B\n2:\n3:\ngoal\n1:\n2: A B\n3:\n";
const QByteArray solvesTwo = "printf '1 -> 3\\n1 -> 2\\n3 -> 2\\n'\n";

QString reportIn(const QWidget& parent, const char* name) {
    const auto* report = parent.findChild<QPlainTextEdit*>(name);
    return report->isVisible() ? report->toPlainText() : QString();
}

void clickIn(const QWidget* dialog, const char* name) {
    QTest::mouseClick(dialog->findChild<QWidget*>(name), Qt::LeftButton);
}

void closeWith(const QWidget* dialog, QDialogButtonBox::StandardButton button) {
    QTest::mouseClick(
        dialog->findChild<QDialogButtonBox*>(QString(), Qt::FindDirectChildrenOnly)->button(button),
        Qt::LeftButton);
}

void dropFolder(Lab& lab, const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    const QPoint point(300, 300);
    QDragEnterEvent enter(point, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(lab.window.windowHandle(), &enter);
    QDropEvent release(point, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(lab.window.windowHandle(), &release);
    QTRY_VERIFY_WITH_TIMEOUT(reportIn(lab.window, "folderReport").startsWith("Instances:"), patience);
}

} // namespace

class OwnProgramsTest : public QObject {
    Q_OBJECT

    QTemporaryDir home_;

    QString put(const QString& name, const QByteArray& bytes) {
        QDir().mkpath(QFileInfo(home_.filePath(name)).path());
        writeAtomically(home_.filePath(name), bytes);
        return home_.filePath(name);
    }

    OwnProgram script(Kind kind, const QString& name, const QByteArray& code) {
        return {kind, name, QString("sh '%1' {}").arg(put(name + ".sh", code))};
    }

private slots:
    void initTestCase() {
        applyAppStyle();
        qputenv("XDG_DATA_HOME", home_.path().toUtf8());
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, home_.path());
    }

    void init() {
        setRemembering(false);
        userSettings().clear();
        ownPrograms().setAll(
            {script(Kind::Solver, "good", solvesTwo),
             script(Kind::Solver, "crash", "echo '<b>line 7: no such key</b>' >&2; kill -SEGV $$\n"),
             script(Kind::Solver, "hang", "echo $$ > \"$0.pid\"; echo thinking >&2; exec sleep 600\n"),
             script(Kind::Heuristic, "zero", "read instance; while read state; do echo 0; done\n")});
    }

    void aStarterIsSavedTriedAndChosen() {
        ownPrograms().setAll({});
        WindowDriver user;
        user.load(twoObjects());
        QVERIFY(!user.find("solvePrograms")->isVisible());
        user.click("solverOptions");
        QString trial;
        QString refusal;
        user.onDialog([&](QWidget* dialog) {
            clickIn(dialog, "addSolver");
            closeWith(dialog, QDialogButtonBox::Ok);
            refusal = reportIn(*dialog, "programTrial");
            user.answerWithText(home_.filePath("my solver.py"));
            clickIn(dialog, "saveStarter");
            clickIn(dialog, "tryProgram");
            std::ignore = QTest::qWaitFor(
                [&] { return !reportIn(*dialog, "programTrial").startsWith("Running"); }, patience);
            trial = reportIn(*dialog, "programTrial");
            closeWith(dialog, QDialogButtonBox::Ok);
        });
        user.click("solvePrograms");
        QVERIFY2(refusal.contains("the command is empty"), qPrintable(refusal));
        QVERIFY2(trial.startsWith("It works: its plan of 3 moves"), qPrintable(trial));
        QCOMPARE(user.find<QComboBox>("solver")->currentText(), "my_solver.py (yours)");
        QVERIFY(user.solveAndWait());
        QCOMPARE(user.text("headline"), "3 moves");
        QVERIFY(reportIn(user.window, "solveReport").contains("was replayed"));
        QVERIFY(!user.window.document().knowledge().prover().contains("solver.py"));

        user.onDialog([&](QWidget* dialog) {
            clickIn(dialog, "removeProgram");
            closeWith(dialog, QDialogButtonBox::Ok);
        });
        user.click("solvePrograms");
        QCOMPARE(user.find<QComboBox>("solver")->currentText(), "Best");
        QCOMPARE(user.find<QComboBox>("solver")->count(), std::ssize(solvers()));
    }

    void theListOutlastsTheProgramUnderDistinctNames() {
        setRemembering(true);
        ownPrograms().setAll(
            {{Kind::Solver, "Best", "a, b"}, {Kind::Heuristic, "=x y", "h"}, {Kind::Solver, "_x_y", "s"}});
        setRemembering(false);
        ownPrograms().setAll({});
        setRemembering(true);
        ownPrograms().reload();
        const std::vector<OwnProgram> kept{
            {Kind::Solver, "Best-2", "a, b"}, {Kind::Heuristic, "_x_y", "h"}, {Kind::Solver, "_x_y-2", "s"}};
        QVERIFY(ownPrograms().all() == kept);
    }

    void aCrashShowsItsStandardErrorAsText() {
        WindowDriver user;
        user.load(twoObjects());
        user.choose("solver", "own=crash");
        QVERIFY(user.solveAndWait());
        QCOMPARE(user.text("headline"), "Not solved");
        const QString report = reportIn(user.window, "solveReport");
        QVERIFY2(report.contains("crashed") && report.contains("<b>line 7: no such key</b>"),
                 qPrintable(report));
    }

    void aHangEndsAtStopOrAtTheLimit() {
        WindowDriver user;
        user.load(twoObjects());
        user.choose("solver", "own=hang");
        user.click("solverOptions");
        user.enter("timeLimit", "500");
        user.click("solveButton");
        QTRY_VERIFY_WITH_TIMEOUT(contentsOf(home_.filePath("hang.sh.pid")).endsWith('\n'), patience);
        user.press(Qt::Key_Escape);
        QTRY_VERIFY_WITH_TIMEOUT(!user.isSearching(), patience);
        QVERIFY(!QFileInfo::exists("/proc/" + contentsOf(home_.filePath("hang.sh.pid")).trimmed()));
        QCOMPARE(user.text("badge"), "Stopped");

        user.enter("timeLimit", "2");
        QVERIFY(user.solveAndWait());
        QCOMPARE(user.text("badge"), "Stopped at the time limit");
        const QString report = reportIn(user.window, "solveReport");
        QVERIFY2(report.contains("had not finished") && report.contains("thinking"), qPrintable(report));
    }

    void aHeuristicGoesWithAllButBhpaAndItsPlanIsKept() {
        WindowDriver user;
        user.load(twoObjects());
        user.choose("solver", "astar");
        user.choose("heuristic", "own=zero");
        const auto* box = user.find<QComboBox>("heuristic");
        user.choose("solver", "bhpa");
        QVERIFY(!isOffered(box, box->count() - 1));
        QCOMPARE(box->currentData(), "cbh");
        QVERIFY(user.text("fallback").contains("the way back"));
        user.choose("solver", "idastar");
        QCOMPARE(box->currentData(), "own=zero");
        QVERIFY(user.solveAndWait());
        QCOMPARE(user.text("headline"), "3 moves");

        QStringList notices;
        const InstanceFile saved =
            parseInstanceFile(toJson(user.window.document().contentsToSave()), &notices);
        QCOMPARE(notices, QStringList());
        QCOMPARE(saved.plans.at(0).label, "IDA* · zero");
        QVERIFY(!saved.plans.at(0).options);
    }

    void bracesAreTheFileInTheFormThatItCameIn() {
        ownPrograms().setAll({script(Kind::Solver, "copy", "cp \"$1\" \"$0.seen\"; exit 1\n")});
        const QByteArray original = "# As the teacher wrote it\n" + typedTwo;
        WindowDriver user;
        user.window.openFile(put("task.txt", original));
        user.choose("solver", "own=copy");
        QVERIFY(user.solveAndWait());
        QCOMPARE(contentsOf(home_.filePath("copy.sh.seen")), original);

        user.drag(Side::Start, {0, 1}, {2, 0});
        QVERIFY(user.instance() != twoObjects());
        QVERIFY(user.solveAndWait());
        QCOMPARE(contentsOf(home_.filePath("copy.sh.seen")), toText({user.instance(), {}, {}}));
    }

    void comparedProgramsSurviveSavingWithoutTheirCommands() {
        const QStringList labels{"good", "crash", "A* · zero"};
        CompareDriver user(twoObjects());
        user.tickOnly(labels);
        user.click("compareButton");
        QVERIFY(user.waitForEnd());
        QCOMPARE(user.column(Table::Name), labels);
        QCOMPARE(user.column(Table::Rating).at(1), "Stopped by a fault in your program");
        QVERIFY(reportIn(user.window, "compareReport").contains("<b>line 7"));
        const std::vector<int> marks = user.page().comparison().marks();

        const QString path = home_.filePath("compared.poppush");
        QCOMPARE(saveInstanceFile(path, user.window.document().contentsToSave()), QStringList());
        QVERIFY(!contentsOf(path).contains(".sh"));
        user.window.document().reset(openInstanceFile(path));
        QVERIFY(!user.isRunning());
        QCOMPARE(user.column(Table::Name), labels);
        QCOMPARE(user.column(Table::Moves).at(2), "3");
        QCOMPARE(user.column(Table::Rating).at(1), "Stopped by a fault in your program");
        QCOMPARE(user.page().comparison().marks(), marks);

        // The boxes follow a changed command, and new plans replace the saved ones.
        std::vector<OwnProgram> programs = ownPrograms().all();
        programs[1].command = programs[0].command;
        ownPrograms().setAll(programs);
        user.click("compareButton");
        QVERIFY(user.waitForEnd());
        QCOMPARE(user.column(Table::Moves), (QStringList{"3", "3", "3"}));
    }

    void everySolverWantsAMarkOfItsOwn() {
        QSet<int> marks;
        for (const SolverInfo& solver : solvers()) {
            KeptPlan kept;
            kept.options = SolveOptions{.solver = std::string(solver.id)};
            marks << wantedMarkOf(kept);
        }
        QCOMPARE(marks.size(), std::ssize(solvers()));
    }

    void anExperimentCountsFailuresAndAsksForItsProgram() {
        {
            Lab lab;
            lab.ask("3x2x3", "own=crash greedy:own=zero", 2);
            QVERIFY(lab.runAndWait());
            QCOMPARE(lab.rows().first(), "3×2×3|1|crash|–|Failed");
            QCOMPARE(lab.cell(1, 2), "Greedy · zero");
            QVERIFY(lab.text("experimentMessage").startsWith("Runs that failed: 2."));
            lab.select(0);
            QVERIFY(reportIn(lab.window, "runReason").contains("<b>line 7"));
        }
        QVERIFY(!contentsOf(lastPath()).contains(".sh"));
        const std::vector<OwnProgram> programs = ownPrograms().all();
        ownPrograms().setAll({});
        Lab lab;
        QCOMPARE(lab.rows().size(), 4);
        QVERIFY2(lab.text("experimentMessage").contains("program named crash"),
                 qPrintable(lab.text("experimentMessage")));
        ownPrograms().setAll(programs);
        lab.enter("experimentInstances", "3");
        QCOMPARE(lab.buttonText(), "Resume");
        QVERIFY(lab.runAndWait());
        QCOMPARE(lab.rows().size(), 6);
    }

    void aDroppedFolderRunsResumesAndOpensInSolve() {
        put("set/<i>2.txt", typedTwo);
        put("set/<i>10.poppush",
            R"({"version": 2, "depth": 3, "match": "retrieve", "start": [["1", "2"], ["3"], []]})");
        put("set/notes.txt", "Dear class, here is your homework.");
        ownPrograms().setAll(
            {script(Kind::Solver, "typed", "grep -q '^depth 2' \"$1\" || exit 1\n" + solvesTwo)});
        {
            Lab lab;
            dropFolder(lab, home_.filePath("set"));
            QVERIFY(reportIn(lab.window, "folderReport")
                        .startsWith("Instances: 2. Files left out: 1.\nnotes.txt: "));
            QVERIFY(!lab.find("experimentSizes")->isVisible());
            lab.toggle("experimentSolvers", 1);
            lab.enter("experimentMoreSolvers", "poly-d own=typed");
            QVERIFY(lab.runAndWait());
            QCOMPARE(lab.rows().size(), 6);
            QCOMPARE(lab.rows()[0], "3×2×2|<i>2.txt|Best|3|Proven shortest");
            QCOMPARE(lab.rows()[4], "3×3×3|<i>10.poppush|Poly-D|–|Skipped: does not apply");
            QCOMPARE(lab.chart("lengthChart").series.at(0).points, (QList<QPointF>{{0, 3}, {1, 1}}));
            QCOMPARE(lab.find<QTableView>("experimentSummary")->model()->index(6, 0).data(), "All");
        }
        put("set/more.txt", typedTwo);
        Lab lab;
        QCOMPARE(lab.rows().size(), 6);
        QTRY_COMPARE_WITH_TIMEOUT(lab.buttonText(), "Resume", patience);
        QCOMPARE(lab.text("experimentCount"), "6 of 9 runs");
        QVERIFY(lab.runAndWait());
        QCOMPARE(lab.rows().size(), 9);

        lab.select(2);
        lab.click("openInSolve");
        QTRY_VERIFY_WITH_TIMEOUT(!lab.isSearching(), patience);
        QCOMPARE(lab.instance(), twoObjects());
        QCOMPARE(lab.text("origin"), "typed");
        QCOMPARE(lab.text("headline"), "3 moves");
    }
};

QTEST_MAIN(OwnProgramsTest)
#include "own_programs_test.moc"
