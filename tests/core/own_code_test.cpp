// Solvers and heuristics that the caller supplies, the check of a heuristic, and the searches that courses
// teach.
#include "core/teaching/heuristic_check.h"
#include "tests/core/every_kind.h"
#include "tests/core/printing.h"

#include <poppush/inspect.h>
#include <poppush/random.h>

#include <QTest>

#include <set>

using namespace poppush;
using namespace poppush::testing;

namespace {

SolveOptions patient(const std::string& solver, const std::string& heuristic = "cbh") {
    return {.solver = solver, .heuristic = heuristic, .timeLimitSeconds = 600};
}

SolveOptions withSolver(decltype(OwnSolver::solve) code) {
    SolveOptions options = patient(std::string(ownId));
    options.ownSolver = std::make_shared<OwnSolver>(OwnSolver{"mine", std::move(code)});
    return options;
}

std::string failureOf(const SolveOptions& options) {
    try {
        const SolveResult result = solve(paperExample(), options);
        return result.status == Status::Failed ? result.reason : "";
    } catch (const InputError& error) {
        return error.what();
    }
}

} // namespace

class OwnCodeTest : public QObject {
    Q_OBJECT

private slots:
    void aCopyOfCbhSearchesAlikeButProvesNothing() {
        const Instance instance = paperExample();
        for (const char* solver : {"astar", "idastar", "greedy"}) {
            const SolveResult builtIn = solve(instance, patient(solver));
            const SolveResult own =
                solve(instance, withOwnHeuristic(patient(solver), [&](const Arrangement& state) {
                          return estimate(instance, state, "cbh").value - 0.5;
                      }));
            QCOMPARE(own.plan, builtIn.plan);
            QCOMPARE(own.statistics.expanded, builtIn.statistics.expanded);
            QCOMPARE(own.lowerBound, lowerBound(instance));
        }
    }

    void aWildHeuristicStillEndsWithAPlan() {
        for (const double value : {-qInf(), -3.0, 1e300, qInf()}) {
            const auto options =
                withOwnHeuristic(patient("astar"), [value](const Arrangement&) { return value; });
            QCOMPARE(solve(paperExample(), options).status, Status::Solved);
        }
    }

    void failuresAreNamed() {
        const auto notANumber = [](const Arrangement&) { return qQNaN(); };
        QCOMPARE(failureOf(withOwnHeuristic(patient("astar"), notANumber, "mine")),
                 "the heuristic mine gave a value that is not a number");
        QVERIFY(failureOf(withOwnHeuristic(patient("bhpa"), notANumber)).starts_with("the solver bhpa also"));
        QCOMPARE(failureOf(patient("astar", "own")), "no heuristic of your own is given");
        QCOMPARE(failureOf(patient("own")), "no solver of your own is given");
        QCOMPARE(failureOf(withSolver([](auto&&...) {
                     return Plan{{0, 1}};
                 })),
                 "the solver mine gave a bad plan: move 1 is illegal: stack 2 is full");
    }

    void anOwnSolverKeepsTheLimits() {
        SolveOptions options =
            withSolver([](const Instance&, const SolveOptions&, const Checkpoint& checkpoint) -> Plan {
                for (;;) {
                    checkpoint();
                }
            });
        options.timeLimitSeconds = 0.01;
        QCOMPARE(solve(paperExample(), options).status, Status::TimeLimit);
    }

    void anOwnSolversShortestPlanIsNoProof() {
        const SolveResult result =
            solve(paperExample(),
                  withSolver([](const Instance& instance, auto&&...) { return solve(instance).plan; }));
        QCOMPARE(result.plan.size(), 9U);
        QVERIFY(!result.optimal);
    }

    void idaStarProvesWithOnlyItsPath() {
        const SolveResult result = solve(paperExample(), patient("idastar"));
        QVERIFY(result.optimal);
        QCOMPARE(result.statistics.stored, 9);
    }

    void theCheckAgreesWithTheTruthOnEveryKind() {
        int faulty = 0;
        for (int seed = 0; seed < 100; ++seed) {
            const Instance instance = smallInstance(seed, 5);
            const auto twiceCbh = [&](const Arrangement& state) {
                return 2 * estimate(instance, state, "cbh").value - 2;
            };
            std::optional<int> nearest;
            std::set<NamedStacks> states;
            for (const auto& [state, left] : movesLeftOf(instance)) {
                states.insert(namesOf(instance, state));
                nearest =
                    left && twiceCbh(state) > *left ? std::min(*left, nearest.value_or(*left)) : nearest;
            }
            const HeuristicCheck check =
                checkHeuristic(instance, withOwnHeuristic(patient("astar"), twiceCbh));
            QVERIFY(check.complete);
            QCOMPARE(check.states, std::ssize(states));
            QCOMPARE(check.admissible, !nearest);
            QCOMPARE(check.overestimate ? std::optional(check.overestimate->movesLeft) : std::nullopt,
                     nearest);
            faulty += nearest ? 1 : 0;
        }
        QVERIFY(faulty > 10);
    }

    void dbh1IsAdmissibleButNotConsistent() {
        const Instance instance = randomInstance(3, 4, 5, 1);
        const HeuristicCheck check = checkHeuristic(instance, patient("astar", "dbh1"));
        QCOMPARE(check.admissible, true);
        QCOMPARE(check.consistent, false);
        Arrangement after = check.drop->arrangement;
        applyMove(after, check.drop->move);
        QVERIFY(estimate(instance, check.drop->arrangement, "dbh1").value >
                estimate(instance, after, "dbh1").value + 1);
        QCOMPARE(checkHeuristic(instance, patient("astar")).consistent, true);
    }

    void inALargeSpaceItFindsFaultsNearTheGoalOrSaysNothing() {
        const Instance instance = randomInstance(5, 5, 18, 1);
        SolveOptions options = patient("astar");
        options.memoryLimitMegabytes = 1;
        const HeuristicCheck sound = checkHeuristic(instance, options);
        QVERIFY(!sound.complete && !sound.admissible && !sound.consistent);
        options.heuristic = "dbhn";
        const HeuristicCheck faulty = checkHeuristic(instance, options);
        QCOMPARE(faulty.admissible, false);
        QVERIFY(faulty.overestimate->estimate > faulty.overestimate->movesLeft);
    }
};

QTEST_APPLESS_MAIN(OwnCodeTest)
#include "own_code_test.moc"
