#include "app/pages/compare/object_strips.h"
#include "app/pages/compare/plan_board.h"
#include "app/pages/compare/plans_view.h"
#include "app/pages/compare/progress_chart.h"

#include <poppush/random.h>
#include <poppush/solve.h>

#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QTest>

using namespace poppush;

namespace {

const Instance& threeObjects() {
    static const Instance instance =
        makeInstance(3, Match::Exact, {{"x", "y", "<b>"}, {}, {}, {}}, {{}, {"<b>", "y", "x"}, {}, {}});
    return instance;
}

Plan direct() {
    return {{0, 1}, {0, 1}, {0, 1}};
}

/// Takes the first object home in two moves, and the last in five.
Plan roundabout() {
    return {{0, 2}, {2, 1}, {0, 1}, {0, 2}, {2, 3}, {3, 2}, {2, 3}, {3, 1}};
}

Lane laneOf(const Plan& plan, const Instance& instance = threeObjects()) {
    const Replay result = replay(instance, plan);
    return {"<i>plan</i>",
            std::make_shared<Timeline>(instance, Plan(plan.begin(), plan.begin() + result.legalMoves)),
            QString::fromStdString(result.problem), result.reachesGoal};
}

struct Viewer {
    explicit Viewer(std::vector<Lane> lanes) {
        view.addActions(view.playActions());
        view.resize(654, 600);
        view.show();
        plans.setLanes(std::move(lanes));
        QTRY_VERIFY_WITH_TIMEOUT(!plans.isComparing(), 60000);
        QVERIFY(QTest::qWaitForWindowActive(&view));
    }

    template <class Widget = QWidget>
    Widget* find(const QString& name) {
        return view.findChild<Widget*>(name);
    }
    PlanBoard* board(int lane) { return find<PlanBoard>("board" + laneLetter(lane)); }
    QString text(int lane, const char* name) { return board(lane)->findChild<QLabel*>(name)->text(); }
    QString difference() { return find<QLabel>("differenceCaption")->text(); }
    void click(const char* name) { QTest::mouseClick(find(name), Qt::LeftButton); }
    void reveal(const QWidget* part, const char* toggle) {
        if (!part->isVisible()) {
            click(toggle);
            QTRY_VERIFY(part->isVisible());
            QCoreApplication::processEvents();
        }
    }
    ObjectStrips* strips() {
        auto* strips = find<ObjectStrips>("objectStrips");
        reveal(strips, "showObjects");
        return strips;
    }
    void clickChartAt(double time) {
        auto* chart = find<ProgressChart>("progressChart");
        reveal(chart, "showChart");
        QTest::mouseClick(chart, Qt::LeftButton, {}, QPoint(qRound(chart->xOf(time)), chart->height() / 2));
    }

    PlanSet plans;
    PlansView view{plans};
};

} // namespace

class PlansViewTest : public QObject {
    Q_OBJECT

private slots:
    void everyKindOfLaneSaysWhereItStands() {
        Viewer viewer({laneOf(roundabout()),
                       laneOf(direct()),
                       laneOf(direct()),
                       laneOf({{0, 1}, {3, 1}}),
                       {"BFS", nullptr, "Stopped at the time limit", false}});
        QCOMPARE(viewer.text(0, "laneLength"), "8 moves (+5)");
        QCOMPARE(viewer.text(0, "laneStanding"), "2 differences");
        QCOMPARE(viewer.text(1, "laneStanding"), "fewest");
        QCOMPARE(viewer.text(2, "laneStanding"), "same as ▲");
        QCOMPARE(viewer.text(3, "laneLength"), "Fails after 1 move");
        QCOMPARE(viewer.text(3, "laneNote"), "move 2 is illegal: stack 4 is empty");
        QVERIFY(viewer.board(4)->isHidden());
        QCOMPARE(viewer.board(0)->findChild<QLabel*>("laneLabel")->textFormat(), Qt::PlainText);
        viewer.click("toEnd");
        QCOMPARE(viewer.board(0)->scene().arrangement, threeObjects().goal);
        QCOMPARE(viewer.text(1, "laneCaption"), "Goal reached");
        viewer.view.resize(1200, 800);
        QTRY_COMPARE(viewer.text(3, "laneCaption"), "Stopped short of the goal");
    }

    void aSmallWindowShowsEveryLaneAndTheBadMove() {
        std::vector<Lane> lanes(6, laneOf(direct()));
        lanes.push_back(laneOf({{3, 1}}));
        Viewer viewer(lanes);
        viewer.view.resize(748, 400);
        QTRY_COMPARE(viewer.board(6)->visibleRegion(), QRegion(viewer.board(6)->rect()));
        QCOMPARE(viewer.text(6, "laneCaption"), "move 1 is illegal: stack 4 is empty");
    }

    void jumpsShowTheArrangementInWhichPlansPart() {
        Viewer viewer({laneOf(direct()), laneOf(roundabout())});
        viewer.click("nextDifference");
        QCOMPARE(
            viewer.difference(),
            "1 of 2: Plan ▲ parts from ★ at the start. To meet again, ▲ takes 2 moves, and ★ takes 1 move.");
        QCOMPARE(viewer.plans.alignment(), Alignment::MoveNumber);
        QTest::keyClick(&viewer.view, Qt::Key_F8);
        QVERIFY(viewer.difference().startsWith("2 of 2: Plan ▲ parts from ★ after its move 3"));
        QCOMPARE(viewer.find<QComboBox>("alignment")->currentText(), "Align where plans meet");
        QCOMPARE(viewer.plans.position(0), 2);
        QCOMPARE(viewer.plans.position(1), 3);
        QCOMPARE(viewer.board(0)->scene().arrangement, viewer.board(1)->scene().arrangement);
        QVERIFY(!viewer.find("nextDifference")->isEnabled());
        viewer.click("previousDifference");
        QCOMPARE(viewer.plans.position(1), 0);
        QVERIFY(!viewer.find("previousDifference")->isEnabled());
    }

    void theReferenceCanBeChosen() {
        Viewer viewer({laneOf(direct()), laneOf(roundabout())});
        QTest::keyClick(viewer.find("reference"), Qt::Key_Down);
        viewer.click("nextDifference");
        QVERIFY(viewer.difference().startsWith("1 of 2: Plan ★ parts from ▲"));
    }

    void identicalPlansSaySo() {
        Viewer viewer({laneOf(direct()), laneOf(direct())});
        QCOMPARE(viewer.difference(), "The plans are the same, move for move.");
        QVERIFY(!viewer.find("nextDifference")->isEnabled());
    }

    void theChartSeeksUnderEitherAlignment() {
        Viewer viewer({laneOf(direct()), laneOf(roundabout())});
        viewer.clickChartAt(4);
        QCOMPARE(viewer.plans.position(0), 3);
        QCOMPARE(viewer.plans.position(1), 4);
        QTest::keyClick(viewer.find("alignment"), Qt::Key_Down);
        QCOMPARE(viewer.plans.position(0), 1.5);
        viewer.clickChartAt(2);
        QCOMPARE(viewer.board(0)->scene().progress, 0.75);
        viewer.click("ribbonB");
        QCOMPARE(viewer.plans.position(1), 4);
    }

    void aShortPlanKeepsRoomBesideAHugeOne() {
        Plan huge;
        while (huge.size() < 50'000) {
            huge.insert(huge.end(), {{0, 2}, {2, 0}});
        }
        huge.insert(huge.end(), 3, {0, 1});
        Viewer viewer({laneOf(direct()), laneOf(huge)});
        viewer.clickChartAt(2);
        QCOMPARE(viewer.plans.position(0), 2);
        QCOMPARE(viewer.text(1, "laneLength"), "50,003 moves (+50,000)");
    }

    void stripsPutTheMostHandledFirstAndSeek() {
        Viewer viewer({laneOf(direct()), laneOf(roundabout())});
        auto* strips = viewer.strips();
        const QModelIndex cell = strips->model()->index(0, 2);
        QCOMPARE(cell.siblingAtColumn(0).data(), "x");
        QCOMPARE(cell.data(), "5");
        QTest::mouseClick(strips->viewport(), Qt::LeftButton, {},
                          QPoint(qRound(strips->xOf(cell, 4.5)), strips->visualRect(cell).center().y()));
        QCOMPARE(viewer.plans.position(1), 5);
        QTest::keyClick(strips, Qt::Key_Down);
        QTest::keyClick(strips, Qt::Key_Return);
        QCOMPARE(viewer.plans.position(1), 1);
    }

    void stripsTellTheDifferenceAndAFailedOneEndsEarly() {
        Viewer viewer({laneOf(direct()), laneOf(roundabout()), laneOf({{0, 1}})});
        const ObjectStrips* strips = viewer.strips();
        const QAbstractItemModel& model = *strips->model();
        QCOMPARE(model.headerData(4, Qt::Horizontal), "Difference");
        QCOMPARE(model.index(0, 4).data(), "+4");
        QCOMPARE(model.index(2, 4).data(), "0");
        QTest::mouseClick(strips->viewport(), Qt::LeftButton, {},
                          strips->visualRect(model.index(0, 4)).center());
        QCOMPARE(viewer.plans.position(1), 0);
        QVERIFY(strips->xOf(model.index(0, 3), 1) < strips->visualRect(model.index(0, 3)).center().x());
    }

    void stripsAreWalkedAndSortedByKeys() {
        Viewer viewer({laneOf(direct()), laneOf(roundabout())});
        auto* strips = viewer.strips();
        strips->setFocus(Qt::TabFocusReason);
        QTest::keyClick(viewer.view.windowHandle(), Qt::Key_Return, Qt::ShiftModifier);
        QCOMPARE(strips->model()->index(0, 0).data(), "<b>");
        QTest::keyClick(viewer.view.windowHandle(), Qt::Key_Right);
        QCOMPARE(strips->currentIndex().column(), 1);
    }

    void oneOfThousandsOfObjectsIsFoundByTyping() {
        const Instance instance = randomInstance(51, 40, 2000, 1);
        SolveOptions options;
        options.solver = "poly-lsr";
        Viewer viewer({laneOf(solve(instance, options).plan, instance)});
        auto* strips = viewer.strips();
        QTest::mouseClick(strips->horizontalHeader()->viewport(), Qt::LeftButton, {}, QPoint(20, 10));
        QCOMPARE(strips->model()->index(9, 0).data(), "10");
        QTest::keyClicks(strips, "1234");
        QTest::keyClick(strips, Qt::Key_Return);
        QVERIFY2(viewer.text(0, "laneCaption").contains(": object 1234, stack"),
                 qPrintable(viewer.text(0, "laneCaption")));
    }

    void lanesComeAndGoWhileThePlayerKeepsItsPlace() {
        const Lane first = laneOf(roundabout());
        Viewer viewer({first, {"A*", nullptr, "Searching…", false}});
        viewer.clickChartAt(2);
        viewer.click("playPause");
        viewer.plans.setLanes({laneOf(direct()), first, laneOf(direct())});
        QVERIFY(viewer.plans.player().isPlaying());
        QVERIFY(viewer.plans.position(1) >= 2);
        viewer.plans.setLanes({laneOf(direct())});
        QCOMPARE(viewer.plans.position(0), 0);
        viewer.plans.setLanes({});
        QVERIFY(viewer.board(0) == nullptr);
        QVERIFY(!viewer.find("playPause")->isEnabled());
    }
};

QTEST_MAIN(PlansViewTest)
#include "plans_view_test.moc"
