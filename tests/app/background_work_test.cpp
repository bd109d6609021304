// Long plans and large files are worked on in the background. A task's result comes through the event loop,
// so right after the click the work is still under way, however quick the machine.
#include "app/files/experiments/experiment_log.h"
#include "app/files/plans/plan_file.h"
#include "app/files/text/atomic_file.h"
#include "app/window/app_style.h"
#include "core/experiments/experiment_names.h"
#include "tests/app/compare_driver.h"
#include "tests/app/experiments_driver.h"

#include <poppush/random.h>

#include <QTemporaryDir>

using namespace poppush;

namespace {

/// For twoObjects().
QByteArray longPlan(int circles = 40'000) {
    return QByteArray("1 2\n2 1\n").repeated(circles) + "1 3\n1 2\n3 2\n";
}

void writeRuns(const QString& path, int count) {
    const Experiment experiment{parseSizes("4x3x6"), parseSettings("poly-d"), count, {}};
    std::vector<RunRecord> records;
    for (const ExperimentRun& run : runsOf(experiment)) {
        records.push_back({run, Status::Solved, count - run.instance, false, 1, {}});
    }
    writeAtomically(path, toCsv(experiment.conditions, records));
}

} // namespace

class BackgroundWorkTest : public QObject {
    Q_OBJECT

    QTemporaryDir home_;

private slots:
    void initTestCase() {
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QLocale::setDefault(QLocale::c());
        applyAppStyle();
        qputenv("XDG_DATA_HOME", home_.path().toUtf8());
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, home_.path());
    }

    void init() { userSettings().clear(); }

    void copiesOfAPlanShareItsMovesAndJudgeEachInstance() {
        KeptPlan kept;
        kept.plan = parsePlanFile(longPlan());
        const InstanceFile file{twoObjects(), {}, {}, {kept}};
        QVERIFY(&file.plans[0].plan.moves() == &kept.plan.moves());
        Instance other = twoObjects();
        other.goal = other.start;
        QVERIFY(kept.plan.reachesGoal(twoObjects()) && !kept.plan.reachesGoal(other));
        QVERIFY(file.plans[0].plan.reachesGoal(twoObjects()));
    }

    void aLongPlanFileIsReadInTheBackground() {
        CompareDriver user(twoObjects());
        user.addPlan(home_.filePath("long.txt"), longPlan());
        QCOMPARE(user.column(Table::Rating), QStringList("Reading…"));
        QTRY_COMPARE_WITH_TIMEOUT(user.column(Table::Moves), QStringList("80,003"), patience);
        user.addPlan(home_.filePath("short.txt"), longPlan(0));
        QCOMPARE(user.column(Table::Moves), QStringList({"80,003", "3"}));
        PlanSet& plans = user.page().plans();
        QVERIFY(user.text("differenceCaption").startsWith("Comparing"));
        QTRY_VERIFY_WITH_TIMEOUT(!plans.isComparing(), patience);
        QCOMPARE(plans.reference(), 1);
        user.press(Qt::Key_F8);
        QTRY_VERIFY_WITH_TIMEOUT(user.text("differenceCaption").startsWith("1 of "), patience);
    }

    void readingEndsByCancelOrEscapeOrAnEdit() {
        CompareDriver user(twoObjects());
        writeAtomically(home_.filePath("long.txt"), longPlan());
        const std::vector<std::function<void()>> endings{
            [&] { user.clickRowButton(0); }, [&] { QTest::keyClick(&user.table(), Qt::Key_Escape); },
            [&] { user.load(randomInstance(3, 2, 2, 1)); }};
        for (const auto& end : endings) {
            user.page().addFile(home_.filePath("long.txt"));
            QCOMPARE(user.entries().size(), 1U);
            end();
            QVERIFY(user.entries().empty());
            QTRY_COMPARE_WITH_TIMEOUT(Task::runningCount(), 0, patience);
            QVERIFY(user.window.document().contents().plans.empty() && !user.window.isWindowModified());
        }
    }

    void aLongFileThatIsNoPlanIsRefused() {
        CompareDriver user(twoObjects());
        user.addPlan(home_.filePath("long.txt"),
                     QByteArray("# thinking\n").repeated(80002) + "Sorry\nno idea\n");
        user.answerMessage(QMessageBox::Ok);
        QTRY_VERIFY_WITH_TIMEOUT(user.lastMessage.contains("line 80004"), patience);
        QVERIFY(user.entries().empty());
    }

    void longPlansOfAFileAreKeptWhileTheyAreReplayed() {
        const Instance large = randomInstance(51, 40, 2000, 1);
        const SolveOptions options{.solver = "poly-lsr"};
        const KeptPlan shown = keptPlanOf("Poly-LSR", options, solve(large, options));
        KeptPlan compared = shown;
        compared.isCompared = true;
        CompareDriver user(twoObjects());
        user.window.document().reset({large, {}, {}, {shown, compared}});
        QVERIFY(user.text("caption").startsWith("Preparing"));
        QCOMPARE(user.column(Table::Rating), QStringList("Replaying…"));
        user.page().addPlans({KeptPlan()});
        QCOMPARE(user.window.document().contents().plans.size(), 3U);
        QTRY_VERIFY_WITH_TIMEOUT(!user.isSearching() && user.page().plans().best() == 0, patience);
        QCOMPARE(user.player().length(), std::ssize(shown.plan));
        QVERIFY(user.find<Stage>()->timeline()->outlineOf(0) != nullptr);
    }

    void longPlansOfRunsPlayOnceAllAreCompared() {
        const Instance large = randomInstance(51, 40, 2000, 1);
        CompareDriver user(large);
        user.tickOnly({"Poly-D", "Poly-LSR"});
        user.click("compareButton");
        QVERIFY(user.waitForEnd());
        QCOMPARE(user.page().plans().lanesWithPlans().size(), 2U);
        QVERIFY(user.page().plans().player().isPlaying());
    }

    void aLargeExperimentIsOpenedSortedAndSavedInTheBackground() {
        const QString path = home_.filePath("large.csv");
        writeRuns(path, 30'000);
        Lab lab;
        lab.answerWithText(path);
        lab.click("openExperiment");
        QCOMPARE(lab.buttonText(), "Cancel");
        QVERIFY(lab.waitForEnd());
        QCOMPARE(lab.text("experimentCount"), "30,000 of 30,000 runs");

        QTest::keyClick(lab.table(), Qt::Key_4);
        QCOMPARE(lab.cell(0, movesColumn), "30,000");
        QTRY_COMPARE_WITH_TIMEOUT(lab.cell(0, movesColumn), "1", patience);
        lab.enter("experimentInstances", "30003");
        QVERIFY(lab.runAndWait());
        QTRY_COMPARE_WITH_TIMEOUT(lab.cell(30'002, movesColumn), "30,000", patience);

        lab.answerWithText(home_.filePath("copy.csv"));
        lab.click("saveExperiment");
        QCOMPARE(lab.text("experimentState"), "Saving");
        QVERIFY(lab.waitForEnd());
        QCOMPARE(contentsOf(lastPath()), "\xEF\xBB\xBF" + contentsOf(path));
    }

    void reopeningTheLastExperimentCanBeCancelled() {
        writeRuns(home_.filePath("last.csv"), 300'000);
        userSettings().setValue("experiments/last", home_.filePath("last.csv"));
        Lab lab;
        QCOMPARE(lab.text("experimentState"), "Opening");
        lab.click("experimentButton");
        QVERIFY(lab.waitForEnd());
        QVERIFY(lab.rows().isEmpty() && lab.find("experimentSizes")->isEnabled());
        QCOMPARE(lab.buttonText(), "Run");
    }
};

QTEST_MAIN(BackgroundWorkTest)
#include "background_work_test.moc"
