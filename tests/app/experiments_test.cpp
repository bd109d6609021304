#include "app/export/figure_writers.h"
#include "app/pages/experiments/chart_view.h"
#include "app/pages/experiments/experiments_page.h"
#include "app/pages/experiments/run_model.h"
#include "app/widgets/preferences.h"
#include "app/window/app_style.h"
#include "tests/app/experiments_driver.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QSignalSpy>
#include <QTabBar>
#include <QTableView>
#include <QTemporaryDir>

using namespace poppush;

class ExperimentsTest : public QObject {
    Q_OBJECT

    QTemporaryDir home_;

private slots:
    void initTestCase() {
        applyAppStyle();
        qputenv("XDG_DATA_HOME", home_.path().toUtf8());
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, home_.path());
    }

    void init() { userSettings().remove("experiments"); }

    void isEmptyUntilShown() {
        WindowDriver driver;
        QVERIFY(driver.window.findChild<ChartView*>() == nullptr);
    }

    void startsWithThePapersThreeFamilies() {
        Lab lab;
        auto* family = lab.find<QComboBox>("experimentFamily");
        QCOMPARE(family->count(), 3);
        QVERIFY(lab.chart("lengthChart").x.title.startsWith("stacks"));
        QTest::keyClick(family, Qt::Key_Down);
        QCOMPARE(lab.chart("lengthChart").x.title, "depth");
        QTest::keyClick(lab.find("experimentPreset"), Qt::Key_Down);
        QCOMPARE(lab.text("experimentCount"), "0 of 32,400 runs");
        lab.enter("experimentSeed", "7");
        QCOMPARE(lab.find<QComboBox>("experimentPreset")->currentText(), "Your own");
    }

    void fillsChartsTableAndFile() {
        Lab lab;
        const QSignalSpy busy(lab.find<ExperimentsPage>(), &Page::busyChanged);
        lab.ask("3x3x6 3x4x8", "astar:cbh poly-d", 3);
        QVERIFY(lab.runAndWait());
        QCOMPARE(busy, (QList<QVariantList>{{true}, {false}}));
        QCOMPARE(lab.text("experimentCount"), "12 of 12 runs");
        QCOMPARE(contentsOf(lastPath()).count('\n'), 13);
        QVERIFY(contentsOf(lastPath()).startsWith("\xEF\xBB\xBFstacks,"));

        double sum = 0;
        for (const QString& row : lab.rows()) {
            sum += row.startsWith("3×3×6") && row.contains("A*") ? row.section('|', 3, 3).toInt() : 0;
        }
        const std::vector<Series>& series = lab.chart("lengthChart").series;
        QCOMPARE(series.size(), 4U);
        QCOMPARE(series[0].points.at(0).y(), sum / 3);
        QVERIFY(series[1].isReference);
        QCOMPARE(series[1].points.at(0).y(), 12.11);
        QCOMPARE(lab.chart("successChart").series[0].points.at(1).y(), 100.0);

        lab.toggle("experimentLegend", 0);
        QTest::keyClick(lab.find("experimentWithPaper"), Qt::Key_Space);
        QCOMPARE(series.size(), 1U);
        QCOMPARE(series[0].look.style, 1);

        const std::vector<Figure> figures = lab.find<ExperimentsPage>()->figures();
        QCOMPARE(figures.size(), 2U);
        for (const Figure& figure : {figures[0], figures[1], *lab.find<ExperimentsPage>()->slide()}) {
            const QByteArray svg = figureAsSvg(figure, {800, 600}, {});
            QVERIFY(svg.contains(">Poly-D<") && !svg.contains(">A*"));
        }
    }

    void runsAnotherKind() {
        {
            Lab lab;
            lab.ask("3x3x6", "bfs poly-d", 6);
            lab.click("experimentKind");
            QWidget* panel = lab.find("experimentKindPanel");
            QVERIFY(panel->isVisible());
            QTest::keyClick(panel->findChildren<QComboBox*>().back(), Qt::Key_Down);
            QTest::keyClick(panel->findChildren<QComboBox*>().back(), Qt::Key_Down);
            Lab::typeInto(panel->findChild<QLineEdit*>(QString(), Qt::FindDirectChildrenOnly), "3 3 2");
            QTest::keyClick(panel, Qt::Key_Escape);
            QVERIFY(!panel->isVisible());
            QCOMPARE(lab.text("experimentCount"), "0 of 6 runs");
            QVERIFY(
                lab.find<QListWidget>("experimentSolvers")->item(1)->toolTip().contains("does not apply"));
            lab.enter("experimentMoreSolvers", "poly-lsr");
            QVERIFY(lab.text("experimentMessage").contains("poly-lsr does not apply"));
            QTest::keyClick(lab.find("experimentMoreSolvers"), Qt::Key_Delete);
            QVERIFY(lab.runAndWait());
            QVERIFY(contentsOf(lastPath()).endsWith(",exact,3 3 2,0,0,same\n"));
            QVERIFY(!lab.find("experimentWithPaper")->isVisible());
            lab.select(0);
            lab.click("openInSolve");
            QCOMPARE(lab.window.document().contents().instance.depths, (std::vector{3, 3, 2}));
        }
        Lab lab;
        QCOMPARE(lab.find<QComboBox>("experimentKind")->currentText(), "Exact, onto same only, depths 3 3 2");
    }

    void marksMeansOverSolvedOnly() {
        Lab lab;
        // The memory limit parts the easy instances from the hard ones, whatever the machine.
        lab.ask("4x3x6", "bfs", 12);
        lab.enter("experimentMemoryLimit", "1");
        QVERIFY(lab.runAndWait());
        const Series& shares = lab.chart("successChart").series[0];
        const double share = shares.points.at(0).y();
        QVERIFY2(share > 0 && share < 100, qPrintable(shares.notes.at(0).description));
        QVERIFY(lab.chart("lengthChart").series[0].notes.at(0).isPartial);
    }

    void resumesInALaterStartWithTheSameRuns() {
        QStringList beforeStop;
        {
            Lab lab;
            lab.ask("6x5x24", "poly-d bfs", 30, "0.05");
            lab.click("experimentButton");
            QTRY_VERIFY_WITH_TIMEOUT(lab.rows().size() > 1, patience);
            lab.press(Qt::Key_Escape);
            QVERIFY(lab.waitForEnd());
            QCOMPARE(lab.text("experimentState"), "Stopped");
            beforeStop = lab.rows();
        }
        Lab lab;
        QCOMPARE(lab.rows(), beforeStop);
        QCOMPARE(lab.buttonText(), "Resume");
        QVERIFY(lab.runAndWait());
        const QStringList resumed = lab.rows();
        const QString resumedPath = lastPath();
        QCOMPARE(resumed.size(), 60);

        QCOMPARE(lab.buttonText(), "Run Again");
        QVERIFY(lab.runAndWait());
        QCOMPARE(lab.rows(), resumed);
        QVERIFY(lastPath() != resumedPath);
        QCOMPARE(contentsOf(resumedPath).count('\n'), 61);
    }

    void stoppingAndClosingEndALongRun() {
        Lab lab;
        lab.ask("6x5x24", "best", 1, "3600");
        lab.press(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(lab.buttonText(), "Stop");
        lab.click("experimentButton");
        QVERIFY(lab.waitForEnd());
        lab.click("experimentButton");
        QVERIFY(lab.window.close());
        QVERIFY(lab.waitForEnd());
        QVERIFY(lab.rows().isEmpty());
    }

    void namesTheCauseOfABadEntry() {
        Lab lab;
        const auto refusal = [&lab](const char* field, const QString& text) {
            Lab::typeInto(lab.find(field), text);
            lab.click("experimentButton");
            return lab.isRunning() ? QString() : lab.text("experimentMessage");
        };
        QVERIFY(refusal("experimentMoreSolvers", "<b>magic").contains("<b>magic"));
        QVERIFY(refusal("experimentSizes", "3x3").contains("3x3"));
        QVERIFY(refusal("experimentSeed", "-1").contains("seed"));
    }

    void keepsRunsInAChosenFile() {
        Lab lab;
        const QString path = home_.filePath("mine.csv");
        lab.ask("4x3x9", "poly-d", 2);
        lab.answerWithText(path);
        lab.click("saveExperiment");
        QVERIFY(lab.runAndWait());
        lab.enter("experimentInstances", "3");
        QCOMPARE(lab.buttonText(), "Resume");
        QVERIFY(lab.runAndWait());
        const QStringList mine = lab.rows();
        const QByteArray saved = contentsOf(path);
        QCOMPARE(saved.count('\n'), 4);
        QVERIFY(saved.startsWith("\xEF\xBB\xBFstacks,"));

        lab.enter("experimentSeed", "2");
        QVERIFY(lab.runAndWait());
        QCOMPARE(lab.text("experimentPath"), "mine-2.csv");
        QCOMPARE(contentsOf(path), saved);
        lab.answerWithText(path);
        lab.click("openExperiment");
        QCOMPARE(lab.rows(), mine);

        lab.answerWithText(POPPUSH_TEST_DATA "/shelf.txt");
        lab.click("openExperiment");
        QVERIFY(lab.text("experimentMessage").startsWith("shelf.txt: "));
        QCOMPARE(lab.rows(), mine);
    }

    void opensASortedRunInSolve() {
        Lab lab;
        lab.ask("4x3x7", "poly-d astar:cbh", 4);
        QVERIFY(lab.runAndWait());
        lab.select(2);
        const int moves = lab.cell(2, movesColumn).toInt();
        QHeaderView* header = lab.table()->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(movesColumn) + 20, 8});
        for (int row = 1; row < 8; ++row) {
            QVERIFY(lab.cell(row - 1, movesColumn).toInt() <= lab.cell(row, movesColumn).toInt());
        }
        const QString most = lab.cell(7, movesColumn);
        QTest::keyClick(lab.table(), Qt::Key_4);
        QCOMPARE(lab.cell(0, movesColumn), most);
        lab.click("openInSolve");
        QVERIFY(lab.find<SolvePage>()->isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(!lab.isSearching(), patience);
        QCOMPARE(lab.instance().objectCount(), 7);
        QCOMPARE(lab.find<QComboBox>("solver")->currentData(), "poly-d");
        QCOMPARE(lab.player().length(), moves);
    }

    void theSummaryAgreesWithTheRuns() {
        Lab lab;
        lab.ask("3x3x6 3x4x8", "astar:cbh poly-d", 3);
        auto* tabs = lab.find<QTabBar>("experimentTables");
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
        auto* summary = lab.find<QTableView>("experimentSummary");
        QVERIFY(summary->isVisible() && !lab.table()->isVisible());
        const auto cell = [summary](int row, int column) {
            return summary->model()->index(row, column).data().toString();
        };
        QCOMPARE(cell(0, 5), "–");
        QVERIFY(lab.runAndWait());
        QCOMPARE(summary->model()->rowCount(), 4);
        for (int row = 0; row < 4; ++row) {
            double sum = 0;
            for (const QString& run : lab.rows().filter(cell(row, 0)).filter(cell(row, 1))) {
                sum += run.section('|', 3, 3).toInt();
            }
            QCOMPARE(cell(row, 2) + ' ' + cell(row, 3), "3 100%");
            QCOMPARE(cell(row, 5).section(" ± ", 0, 0), QString::number(sum / 3, 'f', 1));
        }
        QTest::keyClick(summary, Qt::Key_6);
        QTest::keyClick(summary, Qt::Key_6);
        QCOMPARE(cell(0, 0) + ' ' + cell(0, 1), "3×4×8 Poly-D");
        QTest::keyClicks(lab.find("experimentFilter"), "a*");
        QCOMPARE(lab.text("experimentShown"), "2 of 4");
        QCOMPARE(cell(0, 4), "100%");
    }

    void theFilterHidesRowsButLosesNoRun() {
        Lab lab;
        lab.ask("3x3x6 3x4x8", "astar:cbh poly-d", 3);
        QTest::keyClicks(lab.find("experimentFilter"), "POLY 3x4");
        QTest::keyClick(lab.table(), Qt::Key_4);
        QVERIFY(lab.runAndWait());
        QCOMPARE(lab.text("experimentCount"), "12 of 12 runs");
        QCOMPARE(lab.buttonText(), "Run Again");
        QCOMPARE(lab.text("experimentShown"), "3 of 12");
        QCOMPARE(lab.rows().filter("3×4×8").filter("Poly-D").size(), 3);
        QVERIFY(lab.cell(0, movesColumn).toInt() <= lab.cell(2, movesColumn).toInt());
        lab.select(0);
        Lab::typeInto(lab.find("experimentFilter"), "<none>");
        QCOMPARE(lab.text("experimentShown"), "0 of 12");
        QVERIFY(!lab.find("openInSolve")->isEnabled());
        Lab::typeInto(lab.find("experimentFilter"), "cbh proven");
        QCOMPARE(lab.rows().size(), 6);
        Lab::typeInto(lab.find("experimentFilter"), " ");
        QCOMPARE(lab.rows().size(), 12);
    }

    void manyRunsAreFilteredInTheBackgroundWhileMoreArrive() {
        std::vector<RunRecord> records(30000);
        for (int index = 0; index < std::ssize(records); ++index) {
            records[index].run = {{3, 3 + index % 2, 6}, {"poly-d", "", 1}, index};
        }
        RunModel model;
        model.reset(records);
        model.sort(RunModel::Number, Qt::DescendingOrder);
        model.setFilter(RunFilter("3x4"));
        QCOMPARE(model.rowCount(), 30000);
        model.add(std::span(records).first(10));
        QTRY_COMPARE_WITH_TIMEOUT(model.rowCount(), 15005, patience);
        QCOMPARE(model.at(0).run.instance, 29999);
        QCOMPARE(model.runCount(), 30010);
    }

    void stopsToOpenARunInCompare() {
        Lab lab;
        lab.ask("6x5x24", "poly-d poly-lsr bfs", 1, "3600");
        lab.toggle("experimentLegend", 2);
        lab.click("experimentButton");
        QTRY_COMPARE_WITH_TIMEOUT(lab.rows().size(), 2, patience);
        lab.select(1);
        lab.click("openInCompare");
        const std::vector<KeptPlan>& plans = lab.window.document().contents().plans;
        QTRY_COMPARE_WITH_TIMEOUT(plans.size(), 2U, patience);
        QVERIFY(!lab.isRunning());
        QCOMPARE(std::ssize(plans[0].plan), lab.cell(1, movesColumn).toInt());
    }
};

QTEST_MAIN(ExperimentsTest)
#include "experiments_test.moc"
