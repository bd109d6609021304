// The Compare page, from ticking solvers to seeking in their plans, and what it keeps with the instance.
#include "app/widgets/appearance.h"
#include "app/widgets/preferences.h"
#include "app/window/app_style.h"
#include "tests/app/compare_driver.h"

#include <poppush/random.h>

#include <QCheckBox>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QSlider>
#include <QTemporaryDir>

using namespace poppush;

namespace {

Instance small() {
    return randomInstance(4, 3, 8, 1);
}

/// Breadth-first search does not finish it.
Instance hard() {
    return randomInstance(7, 5, 28, 1);
}

} // namespace

class CompareTest : public QObject {
    Q_OBJECT

private slots:
    void theTableFollowsTheTheme() {
        CompareDriver user(twoObjects());
        user.addPlan(folder_.filePath("bad.txt"), "2 1\n");
        Appearance::shared().setDark(true);
        const QColor ink = user.table().topLevelItem(0)->foreground(Table::Rating).color();
        Appearance::shared().setDark(false);
        QCOMPARE(ink, darkTheme().bad);
    }

    void goesFromTickingToSeeking() {
        CompareDriver user(small());
        const QSignalSpy busy(&user.page(), &Page::busyChanged);
        user.tickOnly({"A* · CBH", "Poly-D", "Poly-LSR"});
        user.press(Qt::Key_Return, Qt::ControlModifier);
        QVERIFY(user.waitForEnd());
        QCOMPARE(busy.size(), 2);
        QCOMPARE(user.column(Table::Name), QStringList({"A* · CBH", "Poly-D", "Poly-LSR"}));
        const auto shortest = std::ssize(solve(small(), {.solver = "bi-bfs"}).plan);
        const auto built = std::ssize(solve(small(), {.solver = "poly-d"}).plan);
        QCOMPARE(user.column(Table::Moves).first(2),
                 QStringList({QString::number(shortest), QString::number(built)}));
        QCOMPARE(user.column(Table::Excess)[1], QString("+%1").arg(built - shortest));
        QCOMPARE(user.column(Table::Rating)[0], "Proven shortest");
        QCOMPARE(user.column(Table::Rating)[1], QString("%1 moves too long").arg(built - shortest));

        PlanSet& plans = user.page().plans();
        QVERIFY(plans.player().isPlaying());
        user.press(Qt::Key_End);
        QCOMPARE(plans.position(0), shortest);
        QCOMPARE(plans.position(1), built);
        user.press(Qt::Key_Home);
        QCOMPARE(plans.position(1), 0);
        QTest::mouseClick(user.page().findChild<QSlider*>(), Qt::LeftButton);
        QVERIFY(std::abs(plans.player().position() / plans.player().length() - 0.5) < 0.1);
        user.press(Qt::Key_Home);
        user.press(Qt::Key_F8);
        QVERIFY(user.text("differenceCaption").startsWith("1 of "));
    }

    void ticksAtMostSixAndAtLeastOne() {
        CompareDriver user(small());
        user.tickOnly({});
        user.click("compareButton");
        QVERIFY(user.entries().empty());
        QCOMPARE(user.page().findChild<QLabel*>("notice")->text(), "Tick at least one solver to run.");
        for (QCheckBox* box : user.boxes()) {
            box->setFocus();
            QTest::keyClick(box, Qt::Key_Space);
        }
        QCOMPARE(std::ranges::count_if(user.boxes(), &QCheckBox::isChecked), 6);
        QVERIFY(!user.find("anotherSetting")->isEnabled());
    }

    void runsASettingOfOnesOwn() {
        CompareDriver user(small());
        user.tickOnly({});
        user.onDialog([&user](QWidget*) {
            user.choose("settingSolver", "bhpa");
            user.choose("settingHeuristic", "deadlock");
            user.enter("settingWeight", "3.5");
        });
        user.click("anotherSetting");
        user.enter("compareTimeLimit", "40");
        user.click("compareButton");
        QVERIFY(user.waitForEnd());
        QCOMPARE(user.column(Table::Name), QStringList("BHPA · Deadlock · weight 3.5"));
        const SolveOptions wanted{
            .solver = "bhpa", .heuristic = "deadlock", .weight = 3.5, .timeLimitSeconds = 40};
        QVERIFY(user.entries()[0].kept.options == wanted);
    }

    void stopsOneRunAndThenAll() {
        CompareDriver user(hard());
        user.tickOnly({"A* · DBH1", "Breadth-first search", "Bidirectional BFS", "Poly-D"});
        user.enter("compareTimeLimit", "600");
        user.click("compareButton");
        QCOMPARE(user.column(Table::Rating).first(2), QStringList({"Searching…", "Waiting for its turn"}));
        user.clickRowButton(1);
        user.clickRowButton(0);
        QTRY_COMPARE(user.column(Table::Rating), QStringList({"Stopped", "Stopped before its turn",
                                                              "Searching…", "Waiting for its turn"}));
        user.press(Qt::Key_Escape);
        QVERIFY(user.waitForEnd());
        QCOMPARE(user.column(Table::Moves), QStringList(4, "–"));
        QCOMPARE(user.page().plans().lanes()[2].note, "Stopped");
    }

    void aSolverThatGivesUpKeepsItsPlace() {
        CompareDriver user(hard());
        user.tickOnly({"Breadth-first search", "Poly-D"});
        user.enter("compareTimeLimit", "0.1");
        user.click("compareButton");
        QVERIFY(user.waitForEnd());
        QCOMPARE(user.column(Table::Rating)[0], "Stopped at the time limit");
        QCOMPARE(user.column(Table::Excess), QStringList({"–", "0"}));
        QVERIFY(user.column(Table::Rating)[1].startsWith("At most"));
    }

    void showsAnIllegalPlanUpToItsBadMove() {
        CompareDriver user(twoObjects());
        user.addPlan(folder_.filePath("bad.txt"), "1 3\n1 2\n1 2\n3 2\n");
        QVERIFY(user.window.isWindowModified());
        QCOMPARE(user.page().plans().length(0), 2);
        QCOMPARE(user.column(Table::Rating), QStringList("Move 3 is illegal: stack 1 is empty"));
        QCOMPARE(user.column(Table::Moves), QStringList("–"));
        user.clickRowButton(0);
        QVERIFY(user.window.document().contents().plans.empty());
        QVERIFY(!user.table().isVisible());
    }

    void aPlanThatNamesTheWrongObjectStaysInvalid() {
        const QString path = folder_.filePath("misnamed.poppush");
        CompareDriver user(twoObjects());
        user.addPlan(folder_.filePath("names.csv"), "object,from,to\nB,1,3\nB,1,2\nB,3,2\n");
        const QStringList reason{R"(Move 2, on line 3, names "B", but the top of stack 1 is "A")"};
        QCOMPARE(user.column(Table::Rating), reason);
        user.answerWithText(path);
        user.press(Qt::Key_S, Qt::ControlModifier);

        CompareDriver later(small());
        later.window.openFile(path);
        QCOMPARE(later.column(Table::Rating), reason);
        QCOMPARE(later.page().plans().length(0), 1);
        QVERIFY(!replay(twoObjects(), openInstanceFile(path).plans.at(0).plan).reachesGoal);
    }

    void aVerdictIsOnThePlanAndNamesItsProof() {
        CompareDriver user(small());
        user.window.compareOn({small(), {}, {}}, {{.solver = "bi-bfs"}, {.solver = "poly-d"}});
        QVERIFY(user.waitForEnd());
        QCOMPARE(user.table().headerItem()->text(Table::Rating), "Verdict on this plan");
        QVERIFY(user.text("verdictBasis")
                    .endsWith(user.column(Table::Moves)[0] + " moves: proven by Bidirectional BFS."));

        user.window.solveInstance({small(), {}, {}}, {.solver = "poly-d"});
        QTRY_VERIFY(!user.isSearching());
        QVERIFY(user.find("proof")->isVisible());
        QCOMPARE(user.text("proof"), "Bound proven by Bidirectional BFS");
    }

    void refusesAFileThatIsNoPlan() {
        CompareDriver user(twoObjects());
        QString message;
        QTimer reader;
        connect(&reader, &QTimer::timeout, this, [&message] {
            if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                message = box->text();
                box->accept();
            }
        });
        reader.start(5);
        user.addPlan(folder_.filePath("words.txt"), "Sorry\nno idea\n");
        QVERIFY2(message.contains("words.txt") && message.contains("line 2"), qPrintable(message));
        QVERIFY(user.entries().empty() && !user.window.isWindowModified());
    }

    void sortsNumbersAsNumbersAndBlanksLast() {
        CompareDriver user(twoObjects());
        user.addPlan(folder_.filePath("long.txt"), QByteArray("1 2\n2 1\n").repeated(4) + "1 3\n1 2\n3 2\n");
        user.addPlan(folder_.filePath("unfinished.txt"), "1 3\n");
        user.addPlan(folder_.filePath("short.txt"), "1 3\n1 2\n3 2\n");
        user.clickHeader(Table::Moves);
        QCOMPARE(user.column(Table::Moves), QStringList({"3", "11", "–"}));
        QTest::keyClick(&user.table(), Qt::Key_2);
        QCOMPARE(user.column(Table::Moves), QStringList({"11", "3", "–"}));
        user.clickRowButton(1);
        QCOMPARE(user.column(Table::Name), QStringList({"long.txt", "unfinished.txt"}));
    }

    void isSavedAndShownAgain() {
        const QString path = folder_.filePath("compared.poppush");
        CompareDriver user(small());
        QVERIFY(user.window.files().saveTo(path));
        user.tickOnly({"BHPA · CBH", "Poly-D"});
        user.click("compareButton");
        QVERIFY(user.waitForEnd());
        QVERIFY(user.window.isWindowModified());
        user.addPlan(folder_.filePath("mine.txt"), "9 1\n");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!user.window.isWindowModified());

        CompareDriver later(twoObjects());
        later.window.openFile(path);
        for (const Table::Column column : {Table::Name, Table::Moves, Table::Expanded, Table::Time}) {
            QCOMPARE(later.column(column), user.column(column));
        }
        QCOMPARE(later.column(Table::Rating)[0], "Reaches the goal"); // A file is no proof.
        QTRY_COMPARE(later.column(Table::Rating), user.column(Table::Rating));
        QCOMPARE(std::ranges::count_if(later.boxes(), &QCheckBox::isChecked), 2);
        QVERIFY(!later.window.isWindowModified());
    }

    void anEditDropsThePlansAndUndoBringsThemBack() {
        CompareDriver user(hard());
        user.window.compareOn({hard(), {}, {}},
                              {{.solver = "poly-d"}, {.solver = "bfs", .timeLimitSeconds = 600}});
        QTRY_VERIFY(user.entries()[0].state == ComparedRun::State::Done);
        InstanceFile renamed = user.window.document().contents();
        renamed.title = "Another title";
        user.window.document().replace("Title", renamed);
        QVERIFY(user.isRunning());

        user.window.document().edit("Edit", [](const Instance&) { return small(); });
        QVERIFY(!user.isRunning());
        QCOMPARE(user.page().plans().laneCount(), 0);
        user.press(Qt::Key_1, Qt::ControlModifier);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.press(Qt::Key_2, Qt::ControlModifier);
        QCOMPARE(user.column(Table::Name), QStringList("Poly-D"));
    }

    void isEmptyUntilShown() {
        WindowDriver user;
        QVERIFY(user.window.findChild<Table*>() == nullptr);
    }

    void remembersTicksAndLimits() {
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, folder_.path());
        setRemembering(true);
        const auto forget = qScopeGuard([] { setRemembering(false); });
        const QStringList ticked{"A* · CBH · weight 2", "Poly-LSR"};
        {
            CompareDriver user(small());
            user.tickOnly(ticked);
            user.enter("compareTimeLimit", "7");
        }
        CompareDriver user(small());
        user.click("compareButton");
        QCOMPARE(user.column(Table::Name), ticked);
        QCOMPARE(user.entries()[0].kept.options->timeLimitSeconds, 7);
        userSettings().setValue("compare/solvers", "no-such-solver");
        CompareDriver later(small());
        QVERIFY(later.boxes().front()->isChecked());
    }

    void tabReachesTheBoardsAndDeleteRemovesAPlan() {
        CompareDriver user(twoObjects());
        user.addPlan(folder_.filePath("good.txt"), "1 3\n1 2\n3 2\n");
        user.table().setFocus();
        user.press(Qt::Key_Tab);
        QCOMPARE(QApplication::focusWidget()->accessibleName(), "Board of good.txt");
        user.press(Qt::Key_Backtab, Qt::ShiftModifier);
        user.press(Qt::Key_Delete);
        QVERIFY(user.entries().empty());
    }

    void makesRoomInASmallWindow() {
        CompareDriver user(small());
        user.window.compareOn({small(), {}, {}}, std::vector<SolveOptions>(6, {.solver = "poly-d"}));
        QVERIFY(user.waitForEnd());
        QVERIFY(user.window.minimumSizeHint().height() <= 700);
        user.press(Qt::Key_F9);
        QVERIFY(!user.find("compareButton")->isVisible() && user.table().isVisible());
        user.press(Qt::Key_F9, Qt::ShiftModifier);
        QVERIFY(!user.table().isVisible());
    }

    void opensAnInstanceInEitherPage() {
        CompareDriver user(twoObjects());
        user.window.solveInstance({small(), {}, {}}, {.solver = "astar", .weight = 2});
        QTRY_VERIFY(user.player().length() > 0);
        QVERIFY(user.find<SolvePage>()->isVisible());
        QCOMPARE(user.window.document().keptPlan()->options->weight, 2);

        user.window.compareOn({hard(), {}, {}}, {{.solver = "poly-lsr"}});
        QVERIFY(user.waitForEnd());
        QVERIFY(user.page().isVisible());
        QCOMPARE(user.column(Table::Name), QStringList("Poly-LSR"));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.instance() == small());
    }

private:
    QTemporaryDir folder_;
};

int main(int argc, char** argv) {
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    applyAppStyle();
    QLocale::setDefault(QLocale::c());
    CompareTest comparing;
    return QTest::qExec(&comparing, argc, argv);
}

#include "compare_test.moc"
