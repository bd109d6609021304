// The parts under the window: edits, the timeline, geometry and wording.
#include "app/document/edits.h"
#include "app/playback/timeline.h"
#include "app/solving/bounds_chart.h"
#include "app/solving/result_panel.h"

#include <poppush/random.h>

#include <QRandomGenerator>
#include <QTest>

using namespace poppush;

namespace {

Instance shelf() {
    return makeInstance(3, Match::ByStack, {{"cola", "tea"}, {"cola", "cola 2"}, {"jam"}, {}},
                        {{"cola", "cola"}, {"tea", "cola 2"}, {"jam"}, {}});
}

Plan randomWalk(const Instance& instance, int length) {
    QRandomGenerator random(1);
    Arrangement arrangement = instance.start;
    Plan plan;
    while (std::ssize(plan) < length) {
        const Move move{random.bounded(instance.stackCount()), random.bounded(instance.stackCount())};
        if (!whyIllegal(arrangement, instance.depth, move)) {
            applyMove(arrangement, move);
            plan.push_back(move);
        }
    }
    return plan;
}

/// An edit that should keep every object.
Instance randomEdit(const Instance& instance, QRandomGenerator& random) {
    if (random.bounded(4) == 0) {
        return Edits::resize(instance, random.bounded(1, 6), random.bounded(1, 6));
    }
    const Position to{random.bounded(instance.stackCount()), random.bounded(instance.depth)};
    return Edits::move(instance, random.bounded(2) == 0 ? Side::Start : Side::Goal,
                       random.bounded(instance.objectCount()), to);
}

Progress progressAt(double seconds, int lowerBound, std::optional<int> bestLength) {
    Progress progress{{}, lowerBound, bestLength};
    progress.statistics.seconds = seconds;
    return progress;
}

} // namespace

class WindowPartsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void editsKeepEveryObjectAndTheRules() {
        QRandomGenerator random(1);
        for (Instance instance : {shelf(), randomInstance(3, 3, 8, 1)}) {
            const std::vector<std::string> names = instance.names;
            int made = 0;
            for (int round = 0; round < 2000; ++round) {
                try {
                    instance = randomEdit(instance, random);
                    ++made;
                } catch (const InputError&) {
                    continue;
                }
                QVERIFY_THROWS_NO_EXCEPTION(validate(instance));
                QCOMPARE(instance.names, names);
            }
            QVERIFY(made > 1000);
        }
    }

    void aDropOnAFullStackTradesPlaces() {
        const Instance full =
            makeInstance(2, Match::Exact, {{"A", "B"}, {"C", "D"}}, {{"A", "B"}, {"C", "D"}});
        QCOMPARE(namesOf(full, Edits::move(full, Side::Start, 0, {1, 1}).start),
                 (NamedStacks{{"D", "B"}, {"C", "A"}}));
    }

    void copiesMoveTogetherInTheGoal() {
        QCOMPARE(namesOf(shelf(), Edits::move(shelf(), Side::Goal, 0, {3, 0}).goal),
                 (NamedStacks{{}, {"tea", "cola 2"}, {"jam"}, {"cola", "cola"}}));
        QVERIFY_THROWS_EXCEPTION(InputError, Edits::move(shelf(), Side::Goal, 0, {1, 0}));
    }

    void theExactMatchNumbersCopies() {
        QCOMPARE(Edits::setMatch(shelf(), Match::Exact).names,
                 (std::vector<std::string>{"cola", "tea", "cola 3", "cola 2", "jam"}));
    }

    void newNamesFollowTheOldOnes() {
        QCOMPARE(Edits::add(shelf(), Side::Start, 3).names.back(), "A");
        const Instance numbered = randomInstance(3, 3, 2, 1);
        QCOMPARE(Edits::add(numbered, Side::Goal, 0).names.back(), "3");
    }

    void theTimelineAgreesWithAPlainReplay() {
        for (const Match match : {Match::Exact, Match::ByStack}) {
            const Instance instance = randomInstance(4, 3, 7, 2, match);
            const Plan plan = randomWalk(instance, 1024);
            const Timeline timeline(instance, plan, {{"first", 0, 1000}, {"second", 1000, 24}});
            Arrangement arrangement = instance.start;
            for (int index = 0; index < timeline.length(); ++index) {
                const int stack = plan[index].to;
                QCOMPARE(timeline.step(index).object, applyMove(arrangement, plan[index]));
                QCOMPARE(timeline.arrangementAfter(index + 1), arrangement);
                QCOMPARE(timeline.step(index).settles,
                         settledCounts(instance, arrangement)[stack] == std::ssize(arrangement[stack]));
                QCOMPARE(timeline.phaseOf(index)->name, index < 1000 ? "first" : "second");
            }
        }
    }

    void theGripperNeverJumpsOrCarriesThroughAnObject() {
        const Instance instance = randomInstance(4, 3, 9, 1);
        const Timeline timeline(instance, randomWalk(instance, 20));
        const BoardLayout layout({0, 0, 900, 400}, 4, 3, BoardLayout::Headroom::ForGripper);
        QPointF last = gripperPose(layout, timeline.sceneAt(0)).centre;
        for (int frame = 1; frame <= 20 * 500; ++frame) {
            const Scene scene = timeline.sceneAt(frame / 500.0);
            const GripperPose pose = gripperPose(layout, scene);
            QVERIFY(QLineF(last, pose.centre).length() < 15);
            last = pose.centre;
            if (pose.stage == GripperPose::Stage::Carrying) {
                const ObjectId carried = scene.arrangement[scene.move->from].back();
                const std::vector<Position> positions = positionsOf(scene.arrangement);
                for (ObjectId other = 0; other < instance.objectCount(); ++other) {
                    QVERIFY(other == carried ||
                            !layout.objectRect(positions[other]).intersects(layout.objectRectAround(last)));
                }
            }
        }
    }

    void everySlotIsFoundWhereItIsDrawn() {
        const QRectF bounds(10, 20, 300, 170);
        for (const auto& [stacks, depth] : {std::pair{1, 1}, {4, 3}, {3, 256}, {256, 1}, {256, 256}}) {
            const BoardLayout layout(bounds, stacks, depth);
            for (int slot = 0; slot < stacks * depth; ++slot) {
                const Position position{slot / depth, slot % depth};
                QVERIFY(bounds.contains(layout.objectRect(position)));
                QVERIFY(layout.slotAt(layout.objectRect(position).center()) == position);
            }
        }
    }

    void theCountAxisCoversItsValues() {
        for (const int least : {0, 1, 2, 7, 10, 49, 3000}) {
            for (const int more : {0, 1, 4, 35, 22000}) {
                const ChartAxis axis = countAxis(least, least + more);
                QVERIFY(axis.least <= least && axis.most >= least + more && axis.least < axis.most);
            }
        }
    }

    void earlyAndDistantBoundsStayReadable() {
        SearchRecord record;
        record.add(progressAt(0.001, 3000, std::nullopt));
        record.add(progressAt(0.01, 3600, 50000));
        record.add(progressAt(0.1, 3600, 25000));
        record.add(progressAt(5, 3600, 25000));
        BoundsChart view;
        view.setRecord(record);
        const StepChart& chart = view.chart();
        QCOMPARE(chart.series.size(), 2U);
        QCOMPARE(chart.series[1].points, (QList<QPointF>{{0.01, 50000}, {0.1, 25000}}));
        QVERIFY(chart.x.share(0.01) > 0.2);
        QVERIFY(chart.y.share(3600) - chart.y.share(3000) > 0.05);
    }

    void aStoppedSearchWithAPlanSaysHowGoodItIs() {
        SolveResult result;
        result.status = Status::Solved;
        result.stoppedBy = Status::Cancelled;
        result.plan.resize(1203);
        result.lowerBound = 1200;
        ResultPanel panel;
        panel.begin("A*");
        panel.showResult(result, {});
        QCOMPARE(panel.findChild<QLabel*>("headline")->text(), "1,203 moves");
        QCOMPARE(panel.findChild<QLabel*>("badge")->text(), "At most 3 moves too long");
        QCOMPARE(panel.findChild<QLabel*>("origin")->text(), "Stopped · A*");
    }
};

QTEST_MAIN(WindowPartsTest)
#include "window_parts_test.moc"
