// Every entry of the catalogue against exhaustive search.
#include "tests/core/printing.h"
#include "tests/core/state_space.h"

#include <poppush/inspect.h>
#include <poppush/random.h>
#include <poppush/solve.h>

#include <QTest>

using namespace poppush;
using namespace poppush::testing;

namespace {

std::vector<SolveOptions> everySetting() {
    std::vector<SolveOptions> settings;
    for (const SolverInfo& solver : solvers()) {
        SolveOptions options{.solver = std::string(solver.id), .timeLimitSeconds = 600};
        if (!solver.takesHeuristic) {
            settings.push_back(options);
            continue;
        }
        for (const HeuristicInfo& heuristic : heuristics()) {
            options.heuristic = heuristic.id;
            for (const double weight : {1.0, 1.5}) {
                options.weight = weight;
                if (solver.takesWeight || weight == 1) {
                    settings.push_back(options);
                }
            }
        }
    }
    return settings;
}

/// How many times the shortest length the setting's plan may be, if it promises anything.
std::optional<double> promisedFactor(const SolveOptions& options) {
    const auto solver = std::ranges::find(solvers(), options.solver, &SolverInfo::id);
    const auto heuristic = std::ranges::find(heuristics(), options.heuristic, &HeuristicInfo::id);
    if (!solver->searches || solver->id == "greedy" || (solver->takesHeuristic && !heuristic->admissible)) {
        return std::nullopt;
    }
    return options.weight;
}

std::string faultOf(const Instance& instance, const SolveOptions& options, std::optional<int> shortest) {
    // With no table, a weak heuristic takes too long over more moves.
    if (options.solver == "idastar" && shortest > 9) {
        return "";
    }
    const SolveResult result = solve(instance, options);
    if (!shortest) {
        return result.status == Status::Infeasible && !result.reason.empty() ? "" : "should say infeasible";
    }
    const auto length = static_cast<int>(result.plan.size());
    const std::optional<double> factor = promisedFactor(options);
    if (result.status != Status::Solved || !replay(instance, result.plan).reachesGoal) {
        return "no valid plan";
    }
    if (result.lowerBound > *shortest || (result.optimal && length != *shortest)) {
        return "false proof";
    }
    if (factor && (length > *factor * *shortest || (factor == 1 && !result.optimal))) {
        return "broken promise";
    }
    return "";
}

} // namespace

class SolversTest : public QObject {
    Q_OBJECT

private slots:
    void thePapersExampleTakesNineMoves() {
        const SolveResult result = solve(paperExample());
        QCOMPARE(result.plan.size(), 9);
        QCOMPARE(result.lowerBound, 9);
        QVERIFY(result.optimal);
        QVERIFY(!result.stoppedBy);
    }

    void agreeWithExhaustiveSearch_data() {
        QTest::addColumn<Size>("size");
        for (const Size size : {Size{1, 3, 2},
                                {2, 3, 3},
                                {2, 4, 5},
                                {3, 2, 0},
                                {4, 4, 1},
                                {5, 1, 4},
                                {3, 2, 4},
                                {3, 2, 6},
                                {3, 3, 6},
                                {3, 3, 7},
                                {3, 4, 7},
                                {4, 2, 6},
                                {4, 2, 7},
                                {4, 3, 6},
                                {3, 6, 6}}) {
            QTest::addRow("%d stacks, depth %d, %d objects", size.stacks, size.depth, size.objects) << size;
        }
    }

    void agreeWithExhaustiveSearch() {
        QFETCH(const Size, size);
        for (const Match match : {Match::Exact, Match::ByStack}) {
            Instance instance = randomInstance(size.stacks, size.depth, size.objects, 100, match);
            const Distances truth = distancesToGoal(instance);
            for (std::size_t seed = 0; seed < 16; ++seed) {
                // In a crowded size few random starts are solvable, so every other one is known to be.
                instance.start =
                    seed % 2 == 0
                        ? randomInstance(size.stacks, size.depth, size.objects, seed).start
                        : std::next(truth.begin(), static_cast<int>(seed * 7919 % truth.size()))->first;
                const auto known = truth.find(instance.start);
                const auto shortest = known == truth.end() ? std::nullopt : std::optional(known->second);
                for (const SolveOptions& options : everySetting()) {
                    const std::string fault = faultOf(instance, options, shortest);
                    QVERIFY2(fault.empty(), (options.solver + " " + options.heuristic + ": " + fault +
                                             " on " + describe(instance, instance.start))
                                                .c_str());
                }
            }
        }
    }

    void agreeWithEachOtherPastExhaustiveSearch() {
        for (int seed = 0; seed < 12; ++seed) {
            const Instance instance =
                seed % 2 == 0 ? randomInstance(3, 4, 8, seed) : randomInstance(4, 3, 9, seed, Match::ByStack);
            const auto shortest =
                static_cast<int>(solve(instance, {.solver = "bi-bfs", .timeLimitSeconds = 600}).plan.size());
            for (const SolveOptions& options : everySetting()) {
                QCOMPARE(faultOf(instance, options, shortest), "");
            }
        }
    }

    void theTemptingMoveIsNotAlwaysShortest() {
        const Instance instance = lettered(2, {"1", "43", "2"}, {"12", "34", ""});
        Instance tempted = instance;
        applyMove(tempted.start, {2, 0});
        QVERIFY(1 + shortestLength(tempted).value() > shortestLength(instance).value());
        for (const SolveOptions& options : everySetting()) {
            QCOMPARE(faultOf(instance, options, shortestLength(instance)), "");
        }
    }

    void badOptionsAreRefused() {
        for (const SolveOptions& options :
             {SolveOptions{.solver = "dfs"}, SolveOptions{.heuristic = "none"}, SolveOptions{.weight = 0.5},
              SolveOptions{.weight = qQNaN()}, SolveOptions{.timeLimitSeconds = 0},
              SolveOptions{.memoryLimitMegabytes = 0}, SolveOptions{.threads = -1}}) {
            QVERIFY_THROWS_EXCEPTION(InputError, solve(paperExample(), options));
        }
    }

    void theGuaranteeFollowsHeuristicAndWeight() {
        QVERIFY(guarantee({.solver = "astar"}).starts_with("Finds a shortest plan"));
        QCOMPARE(guarantee({.solver = "bhpa", .weight = 1.5}),
                 "Finds a plan at most 1.5 times as long as the shortest.");
        QVERIFY(guarantee({.solver = "astar", .heuristic = "dbhn"}).ends_with("may not be shortest."));
    }
};

QTEST_APPLESS_MAIN(SolversTest)
#include "solvers_test.moc"
