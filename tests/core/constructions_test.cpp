#include "core/best/annealing/rerouter.h"
#include "core/best/dealing/dealer.h"
#include "core/best/quick_plan.h"
#include "core/best/refiner.h"
#include "core/constructive/poly_d.h"
#include "core/constructive/poly_lsr.h"
#include "core/constructive/reduction.h"
#include "tests/core/scrambled_instance.h"

#include <QTest>

using namespace poppush;

namespace {

constexpr int anyLength = 1 << 30;

/// Every size and fullness up to these, in both matches.
std::vector<Instance> smallInstances(int mostStacks, int mostDepth, int seeds) {
    std::vector<Instance> instances;
    for (int stacks = 1; stacks <= mostStacks; ++stacks) {
        for (int depth = 1; depth <= mostDepth; ++depth) {
            for (int objects = 0; objects <= stacks * depth; ++objects) {
                for (int seed = 0; seed < seeds; ++seed) {
                    const Match match = seed % 2 == 0 ? Match::Exact : Match::ByStack;
                    instances.push_back(scrambledInstance(stacks, depth, objects, seed, match));
                }
            }
        }
    }
    return instances;
}

/// The run replays every plan that it is offered.
Plan refined(const Instance& instance, int threads, std::int64_t work) {
    const SolveOptions options{.timeLimitSeconds = 600};
    Run run(instance, options);
    run.offerPlan(quickPlan(instance));
    Workers workers(threads);
    Refiner refiner(instance, workers, run);
    for (int step = 0; step < 1000 && work > 0; ++step) {
        work -= refiner.step();
    }
    return run.bestPlan();
}

} // namespace

class ConstructionsTest : public QObject {
    Q_OBJECT

private slots:
    void quickPlanIsValidAndNeverLongerThanThePapers() {
        for (const Instance& instance : smallInstances(7, 7, 4)) {
            const Plan plan = quickPlan(instance);
            QCOMPARE(replay(instance, plan).problem, "");
            QVERIFY(plan.size() <= polyD(instance).plan.size());
            QVERIFY(plan.size() <= polyLsr(instance).plan.size());
        }
    }

    void quickPlanTakesTheExtremeShapes() {
        for (const Match match : {Match::Exact, Match::ByStack}) {
            for (const Instance& instance :
                 {randomInstance(3, maxDepth, 2 * maxDepth, 1, match),
                  randomInstance(maxStacks, 1, 255, 1, match),
                  randomInstance(maxStacks, maxDepth, 300, 1, match), randomInstance(65, 5, 320, 1, match),
                  randomInstance(80, maxDepth, maxObjects, 1, match),
                  randomInstance(maxStacks, 79, maxObjects, 1, match),
                  scrambledInstance(70, 9, 628, 1, match)}) {
                QCOMPARE(replay(instance, quickPlan(instance)).problem, "");
            }
        }
    }

    void quickPlanIsFarShorterThanPolyLsr() {
        const Instance instance = randomInstance(51, 40, 2000, 1);
        QVERIFY(4 * quickPlan(instance).size() < polyLsr(instance).plan.size());
    }

    void dealingGivesAValidPlanWithAnyParameters() {
        RandomSource random(1);
        for (const Instance& whole : smallInstances(7, 7, 4)) {
            if (whole.stackCount() < 3 || whole.freeSlots() == 0) {
                continue;
            }
            const Instance instance = withoutFrozenLayers(whole);
            for (std::uint64_t seed = 0; seed < 6; ++seed) {
                const DealParameters parameters{1 + random.below(instance.depth), random.below(6),
                                                seed % 2 == 0, seed};
                QCOMPARE(replay(instance, dealtPlan(instance, parameters, anyLength).value()).problem, "");
            }
        }
    }

    void sortingInPlaceTakesDeepStacks() {
        RandomSource random(2);
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            const int stacks = 3 + random.below(4);
            const int depth = 8 + random.below(50);
            const Instance instance =
                randomInstance(stacks, depth, (stacks - 1) * depth - random.below(4), seed);
            const DealParameters parameters{1 + random.below(depth), random.below(4), true, seed};
            QCOMPARE(replay(instance, dealtPlan(instance, parameters, anyLength).value()).problem, "");
        }
    }

    void dealingGivesUpOnALongPlan() { QVERIFY(!dealtPlan(randomInstance(11, 10, 100, 1), {8, 4}, 100)); }

    void shorteningJoinsMovesAndDropsLoops() {
        const Instance instance =
            makeInstance(2, Match::Exact, {{"A"}, {}, {}, {"B"}, {}}, {{}, {}, {"A"}, {"B"}, {}});
        QVERIFY(shortened(instance, {{0, 1}, {3, 4}, {1, 2}, {4, 3}}) == Plan({{0, 2}}));
    }

    void shorteningFindsABetterPlaceToWait() {
        // B waits on A's goal stack, and has to step aside again.
        const Instance instance = makeInstance(2, Match::Exact, {{"A", "B"}, {}, {}}, {{}, {"A", "B"}, {}});
        QVERIFY(shortened(instance, {{0, 1}, {0, 2}, {1, 0}, {2, 1}, {0, 1}}) ==
                Plan({{0, 2}, {0, 1}, {2, 1}}));
    }

    void shorteningUsesTheFreedomOfTheStackMatch() {
        const Instance instance = makeInstance(2, Match::ByStack, {{"A", "B"}, {}, {}}, {{}, {"A", "B"}, {}});
        QVERIFY(shortened(instance, {{0, 2}, {0, 1}, {2, 1}}) == Plan({{0, 1}, {0, 1}}));
    }

    void shorteningNeverLengthensOrBreaks() {
        for (const Instance& instance : smallInstances(6, 8, 2)) {
            const Plan plan = polyLsr(instance).plan;
            const Plan shorter = shortened(instance, plan);
            QCOMPARE(replay(instance, shorter).problem, "");
            QVERIFY(shorter.size() <= plan.size());
        }
    }

    void shorteningLeavesOneMoveOfAnyWalk() {
        RandomSource random(3);
        for (const int stacks : {3, 64, 65, maxStacks}) {
            Instance instance = randomInstance(stacks, 2, 1, 1);
            instance.goal = instance.start;
            Plan walk;
            for (int at = positionsOf(instance.start)[0].stack; walk.size() < 100; at = walk.back().to) {
                walk.push_back({at, (at + 1 + random.below(stacks - 1)) % stacks});
                applyMove(instance.goal, walk.back());
            }
            QCOMPARE(std::ssize(shortened(instance, walk)), instance.goal == instance.start ? 0 : 1);
        }
    }

    void reroutingNeighboursKeepsThePlanValid() {
        for (const Instance& instance : smallInstances(5, 6, 2)) {
            Rerouter rerouter(instance, 1);
            std::vector<Stretch> stretches = cutIntoStretches(instance, polyLsr(instance).plan, 17, 40);
            for (Stretch& stretch : stretches) {
                for (int round = 0; round < 30; ++round) {
                    const auto before = std::ssize(stretch.steps);
                    rerouter.rerouteNeighbours(stretch, 1 + round % 7, round % 3);
                    QVERIFY(std::ssize(stretch.steps) <= before + round % 3);
                }
            }
            QCOMPARE(replay(instance, joinStretches(stretches)).problem, "");
        }
    }

    void refinerTakesEveryShape() {
        for (const Instance& instance : smallInstances(4, 3, 2)) {
            QCOMPARE(replay(instance, refined(instance, 2, 5000)).problem, "");
        }
    }

    void refinerImprovesAndRepeatsItself() {
        for (const Instance& instance : {randomInstance(3, 30, 60, 1), randomInstance(16, 15, 220, 1),
                                         randomInstance(11, 10, 100, 1, Match::ByStack)}) {
            const Plan plan = refined(instance, 2, 150'000);
            QVERIFY(plan.size() < quickPlan(instance).size());
            QVERIFY(plan == refined(instance, 2, 150'000));
        }
    }

    void refinerStopsWhenAsked() {
        const Instance instance = randomInstance(11, 10, 100, 1);
        const SolveOptions options;
        const std::stop_source stop;
        Run run(instance, options, stop.get_token());
        run.offerPlan(quickPlan(instance));
        Workers workers(2);
        Refiner refiner(instance, workers, run);
        refiner.step();
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Interruption, refiner.step());
        QCOMPARE(replay(instance, run.bestPlan()).problem, "");
    }
};

QTEST_APPLESS_MAIN(ConstructionsTest)
#include "constructions_test.moc"
