#include "core/best/pours/pour_search.h"

#include <poppush/inspect.h>
#include <poppush/random.h>

#include <QTest>

using namespace poppush;

namespace {

const SolveOptions unhurried{.timeLimitSeconds = 600};

/// The run replays every plan that it is offered.
SolveResult searched(const Instance& instance, std::initializer_list<int> works, int threads = 1) {
    Run run(instance, unhurried);
    Workers workers(threads);
    PourSearch search(instance, workers, run);
    for (const int work : works) {
        search.step(work);
    }
    return run.finish({});
}

int lengthOf(const SolveResult& result) {
    return result.status == Status::Solved ? static_cast<int>(result.plan.size()) : Run::noPlan;
}

SolveResult solvedBy(const Instance& instance, const std::string& solver) {
    return solve(instance, {.solver = solver, .timeLimitSeconds = 600});
}

std::optional<Status> interruptionOf(const SolveOptions& options, const std::stop_token& stop) {
    const Instance instance = randomInstance(11, 10, 100, 1);
    Run run(instance, options, stop);
    Workers workers(2);
    try {
        const std::pmr::vector<char> taken(1'000'000, &run.memory());
        PourSearch(instance, workers, run).step(0);
    } catch (const Interruption& interruption) {
        return interruption.cause;
    }
    return {};
}

} // namespace

class PourSearchTest : public QObject {
    Q_OBJECT

private slots:
    void comesCloseToTheShortestOnSmallInstancesOfAnyFullness() {
        int ours = 0;
        int shortest = 0;
        for (int seed = 0; seed < 600; ++seed) {
            const int stacks = 1 + seed % 4;
            const int depth = 1 + seed / 4 % 3;
            const int objects = std::min(8, seed / 24 % (stacks * depth + 1));
            const Instance instance = randomInstance(stacks, depth, objects, seed,
                                                     seed / 12 % 2 == 0 ? Match::Exact : Match::ByStack);
            const SolveResult truth = solvedBy(instance, "bi-bfs");
            if (truth.status == Status::Solved) {
                const int length = lengthOf(searched(instance, {0, 2000}));
                QVERIFY2(length != Run::noPlan, qPrintable(QString::number(seed)));
                ours += length;
                shortest += lengthOf(truth);
            }
        }
        QVERIFY(shortest > 500);
        QVERIFY(ours <= shortest * 1.03);
    }

    void beatsThePapersConstructionOnEveryShape() {
        for (const Match match : {Match::Exact, Match::ByStack}) {
            for (const auto [stacks, depth, objects] :
                 {std::array{11, 10, 100}, {3, 20, 40}, {40, 3, 117}, {9, 30, 60}}) {
                const Instance instance = randomInstance(stacks, depth, objects, 7, match);
                QVERIFY(lengthOf(searched(instance, {0, 50'000}, 2)) <
                        0.75 * lengthOf(solvedBy(instance, "poly-lsr")));
            }
        }
    }

    void moreWorkGivesAShorterPlan() {
        const Instance instance = randomInstance(9, 8, 64, 3);
        QVERIFY(lengthOf(searched(instance, {0, 50'000, 200'000})) < lengthOf(searched(instance, {0})));
    }

    void oneThreadGivesTheSamePlanEveryTime() {
        const Instance instance = randomInstance(7, 6, 36, 5);
        QVERIFY(searched(instance, {0, 20'000}).plan == searched(instance, {0, 20'000}).plan);
    }

    void reachesTheHighestStackAndSlot() {
        for (const Match match : {Match::Exact, Match::ByStack}) {
            Instance instance{maxDepth, match, {}, Arrangement(maxStacks), {}};
            for (ObjectId object = 0; object < 2 * maxDepth; ++object) {
                instance.names.push_back(std::to_string(object));
                instance.start[object < maxDepth ? 0 : maxStacks - 1].push_back(object);
            }
            instance.goal = instance.start;
            std::swap(instance.goal.front().back(), instance.goal.back().back());
            QCOMPARE(lengthOf(searched(instance, {0})), 3);
        }
    }

    void stopsWhenAskedAndAtTheMemoryLimit() {
        std::stop_source source;
        source.request_stop();
        QCOMPARE(interruptionOf(unhurried, source.get_token()), Status::Cancelled);
        SolveOptions options = unhurried;
        options.memoryLimitMegabytes = 1;
        QCOMPARE(interruptionOf(options, {}), Status::MemoryLimit);
    }

    void aStackIsFinishedBeforeThoseThatFeedIt() {
        const Problem problem(
            makeInstance(2, Match::Exact, {{"a", "b"}, {}, {"c"}}, {{}, {"c"}, {"a", "b"}}));
        QCOMPARE(stackOrder(problem.start, problem.goal, 1), (std::vector{1, 2, 0}));
    }
};

QTEST_APPLESS_MAIN(PourSearchTest)
#include "pour_search_test.moc"
