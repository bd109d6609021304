// The `best` solver, and its proof and beam each alone: together they could hide one another's faults.
#include "core/best/beam/beam.h"
#include "core/best/proof/proof.h"
#include "core/constructive/poly_d.h"
#include "tests/core/printing.h"
#include "tests/core/state_space.h"

#include <poppush/inspect.h>
#include <poppush/random.h>

#include <QTest>

using namespace poppush;
using namespace poppush::testing;

namespace {

const SolveOptions unhurried{.timeLimitSeconds = 600};

/// The plan with one of its moves made in two steps, or else with a move there and back.
Plan withDetour(const Instance& instance, Plan plan) {
    for (std::size_t index = 0; index < plan.size(); ++index) {
        for (int via = 0; via < instance.stackCount(); ++via) {
            Plan longer = plan;
            longer[index].to = via;
            longer.insert(longer.begin() + static_cast<int>(index) + 1, {via, plan[index].to});
            if (replay(instance, longer).reachesGoal) {
                return longer;
            }
        }
    }
    const Move first = plan.front();
    plan.insert(plan.begin(), {first, {first.to, first.from}});
    return plan;
}

/// The length that the proof alone ends with. A lower bound over a plan that it finds makes the run throw.
int provenLength(const Instance& instance, const Plan& firstPlan, int threads) {
    Run run(instance, unhurried);
    run.offerPlan(firstPlan);
    const Problem problem(instance);
    Workers workers(threads);
    for (Proof proof(problem, workers, run); !proof.isOver();) {
        proof.runRound();
    }
    return run.isProven() ? run.bestLength() : -1;
}

} // namespace

#ifdef __SANITIZE_THREAD__
constexpr int proofSeeds = 4; // The fifth would take minutes.
#else
constexpr int proofSeeds = 6;
#endif

class BestTest : public QObject {
    Q_OBJECT

private slots:
    void theProofFindsTheShortestPlan_data() {
        QTest::addColumn<Size>("size");
        for (const Size size : {Size{3, 2, 4},
                                {3, 3, 6},
                                {3, 3, 7},
                                {3, 4, 8},
                                {3, 5, 9},
                                {3, 8, 8},
                                {4, 2, 6},
                                {4, 3, 9},
                                {4, 3, 10},
                                {5, 2, 8},
                                {5, 4, 8},
                                {6, 1, 5},
                                {6, 2, 10},
                                {7, 3, 9}}) {
            QTest::addRow("%d stacks, depth %d, %d objects", size.stacks, size.depth, size.objects) << size;
        }
    }

    /// The pruning depends on the plan to beat, and is sharpest when that is one move too long.
    void theProofFindsTheShortestPlan() {
        QFETCH(const Size, size);
        int checked = 0;
        for (int seed = 0; checked < 40; ++seed) {
            const Instance instance = randomInstance(size.stacks, size.depth, size.objects, seed,
                                                     seed % 3 == 0 ? Match::ByStack : Match::Exact);
            const Plan shortest = solve(instance, {.solver = "astar", .timeLimitSeconds = 600}).plan;
            if (shortest.empty()) {
                continue;
            }
            ++checked;
            for (const Plan& first : {shortest, withDetour(instance, shortest), polyD(instance).plan}) {
                QVERIFY2(provenLength(instance, first, 1 + seed % 2 * 2) == std::ssize(shortest),
                         describe(instance, instance.start).c_str());
            }
        }
    }

    void threadsThatShareRoundsAgreeWithOne() {
        for (int seed = 0; seed < proofSeeds; ++seed) {
            const Instance instance =
                seed % 2 == 0 ? randomInstance(3, 6, 12, seed) : randomInstance(5, 4, 15, seed);
            const SolveResult truth =
                solve(instance, {.solver = "bhpa", .heuristic = "deadlock", .timeLimitSeconds = 600});
            QCOMPARE(provenLength(instance, polyD(instance).plan, 1), std::ssize(truth.plan));
            QCOMPARE(provenLength(instance, polyD(instance).plan, 4), std::ssize(truth.plan));
        }
    }

    void aBeamWiderThanTheStateSpaceFindsTheShortestPlan() {
        for (int seed = 0; seed < 60; ++seed) {
            const Instance instance =
                randomInstance(3, 3, 6, seed, seed % 3 == 0 ? Match::ByStack : Match::Exact);
            Run run(instance, unhurried);
            run.offerPlan(polyD(instance).plan);
            Workers workers(1 + seed % 3);
            beamSearch(Problem(instance), seed % 2 == 0 ? Direction::Forward : Direction::Backward, 8000,
                       workers, run);
            QCOMPARE(run.bestLength(), shortestLength(instance));
        }
    }

    void isTheDefault() { QCOMPARE(SolveOptions().solver, "best"); }

    void oneThreadGivesTheSamePlanEveryTime() {
        for (int seed = 0; seed < proofSeeds; ++seed) {
            const Instance instance =
                seed % 2 == 0 ? randomInstance(3, 6, 12, seed) : randomInstance(6, 3, 15, seed);
            const SolveResult first = solve(instance, {.timeLimitSeconds = 600, .threads = 1});
            const SolveResult again = solve(instance, {.timeLimitSeconds = 6000, .threads = 1});
            QVERIFY(first.optimal);
            QCOMPARE(again.plan, first.plan);
            QCOMPARE(again.statistics.expanded, first.statistics.expanded);
        }
    }

    void stoppingAtOnceStillGivesAPlan() {
        std::stop_source stop;
        stop.request_stop();
        for (const Size size : {Size{3, 16, 32}, {11, 10, 100}, {51, 40, 2000}, {maxStacks, 1, 200}}) {
            for (const Match match : {Match::Exact, Match::ByStack}) {
                const Instance instance = randomInstance(size.stacks, size.depth, size.objects, 1, match);
                const SolveResult result = solve(instance, unhurried, stop.get_token());
                QCOMPARE(result.status, Status::Solved);
                QVERIFY(replay(instance, result.plan).reachesGoal);
                QVERIFY(result.lowerBound >= lowerBound(instance));
            }
        }
    }

    void keepsShorteningALargeInstancesPlan() {
        const Instance instance = randomInstance(11, 10, 100, 1);
        std::stop_source stop;
        std::optional<int> firstLength;
        const SolveResult result =
            solve(instance, unhurried, stop.get_token(), [&](const Progress& progress) {
                firstLength = firstLength ? firstLength : progress.bestLength;
                if (firstLength && *progress.bestLength * 10 < *firstLength * 9) {
                    stop.request_stop();
                }
            });
        QCOMPARE(result.stoppedBy, Status::Cancelled);
        QVERIFY(std::ssize(result.plan) < *firstLength);
    }
};

QTEST_APPLESS_MAIN(BestTest)
#include "best_test.moc"
