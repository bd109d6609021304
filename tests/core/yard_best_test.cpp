// `best` on container yards, as a caller sees it. Every plan is replayed on the way.
#include "core/best/yards/dealt_plan.h"
#include "core/best/yards/playout_beam.h"
#include "core/model/random_source.h"
#include "tests/core/every_kind.h"

#include <poppush/random.h>

#include <QTest>

using namespace poppush;

namespace {

const std::array yardKinds{RandomKind{Match::Sorted}, RandomKind{Match::Retrieve},
                           RandomKind{Match::Retrieve, Rule::Blockers}};

SolveResult firstPlanOf(const Instance& instance) {
    std::stop_source stop;
    return solve(instance, {.timeLimitSeconds = 600}, stop.get_token(), [&](const Progress& progress) {
        if (progress.bestLength) {
            stop.request_stop();
        }
    });
}

} // namespace

class YardBestTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithBreadthFirstSearch() {
        for (const RandomKind& kind : yardKinds) {
            for (int seed = 1000; seed < 1100; ++seed) {
                const Instance instance = testing::smallInstance(kind.match, kind.rule, seed, 7);
                const SolveResult truth = solve(instance, {.solver = "bfs", .timeLimitSeconds = 600});
                const SolveResult result = solve(instance, {.timeLimitSeconds = 600});
                QVERIFY2(result.status == truth.status && result.optimal == truth.optimal &&
                             result.plan.size() == truth.plan.size(),
                         testing::describeKind(instance).c_str());
            }
        }
    }

    void hasAPlanWithOneStacksWorthOfRoom() {
        RandomSource random(1);
        for (RandomKind kind : yardKinds) {
            for (int seed = 0; seed < 40; ++seed) {
                kind.depths.resize(3 + random.below(10));
                std::ranges::generate(kind.depths, [&] { return 12 - random.below(1 + seed % 2 * 8); });
                kind.copies = 1 + seed % 3;
                const int objects =
                    std::reduce(kind.depths.begin(), kind.depths.end()) - std::ranges::max(kind.depths);
                const auto stacks = static_cast<int>(kind.depths.size());
                QCOMPARE(firstPlanOf(randomInstanceOf(kind, stacks, 1, objects, seed)).status,
                         Status::Solved);
            }
        }
    }

    void hasAPlanForALargeYard() {
        for (const RandomKind& kind : yardKinds) {
            const SolveResult result = firstPlanOf(randomInstanceOf(kind, 100, 25, 2000, 1));
            QCOMPARE(result.status, Status::Solved);
            QVERIFY(result.plan.size() < 5000);
        }
    }

    void dealsOutDeepStacks() {
        for (const RandomKind& kind :
             {RandomKind{Match::Sorted}, RandomKind{Match::Sorted, Rule::Free, {}, 3},
              RandomKind{Match::Retrieve, Rule::Free, {}, 3},
              RandomKind{Match::Retrieve, Rule::Free, {}, 1, 50}}) {
            const Instance instance = randomInstanceOf(kind, 3, 100, 200, 1);
            const std::optional<Plan> plan = yards::planToSortedGoal(instance, Rules(instance));
            QVERIFY(plan && replay(instance, *plan).reachesGoal);
            QVERIFY(plan->size() < 3000);
        }
    }

    void provesALargeYardImpossible() {
        for (const RandomKind& kind : yardKinds) {
            QCOMPARE(firstPlanOf(randomInstanceOf(kind, 20, 20, 397, 1)).status, Status::Infeasible);
        }
    }

    void oneThreadRepeatsItself() {
        for (const RandomKind& kind : yardKinds) {
            const Instance instance = randomInstanceOf(kind, 5, 6, 20, 2);
            const SolveOptions options{.timeLimitSeconds = 600, .threads = 1};
            const SolveResult result = solve(instance, options);
            QVERIFY(result.optimal);
            QCOMPARE(solve(instance, options).plan, result.plan);
        }
    }

    void keepsToItsLimits() {
        for (const RandomKind& kind : yardKinds) {
            const SolveOptions options{.timeLimitSeconds = 0.2, .memoryLimitMegabytes = 1};
            const SolveResult result = solve(randomInstanceOf(kind, 10, 8, 64, 1), options);
            QCOMPARE(result.status, Status::Solved);
            QVERIFY(result.statistics.memoryBytes <= 1 << 20);
        }
    }

    void theBeamBeatsTheGreedyPlan() {
        const SolveOptions options{.timeLimitSeconds = 600};
        for (const RandomKind& kind : yardKinds) {
            const Instance instance = randomInstanceOf(kind, 8, 10, 64, 1);
            for (const int stride : {1, 5}) {
                Run run(instance, options);
                Workers workers(2);
                yards::PlayoutBeam beam(workers, run);
                beam.beginPass({.style = 0, .width = 3, .stride = stride});
                const int greedy = beam.passLength();
                while (!beam.isPassOver()) {
                    beam.advance();
                }
                QVERIFY(run.bestLength() < greedy);
            }
        }
    }
};

QTEST_APPLESS_MAIN(YardBestTest)
#include "yard_best_test.moc"
