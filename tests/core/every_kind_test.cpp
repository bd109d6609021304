// Rules, feasibility, CBH and the solvers on every kind of instance, against whole state spaces.
#include "core/model/rules.h"
#include "tests/core/every_kind.h"
#include "tests/core/printing.h"

#include <poppush/inspect.h>
#include <poppush/random.h>
#include <poppush/solve.h>

#include <QTest>

using namespace poppush;
using namespace poppush::testing;

namespace {

constexpr int smallInstances = 600;

std::string refusalOf(const NamedInstance& named) {
    try {
        instanceFrom(named);
    } catch (const InputError& error) {
        return error.what();
    }
    return "";
}

/// Empty if Rules and the replay's plain rules agree on all moves from there.
std::string disagreement(const Instance& instance, const Rules& rules, const Arrangement& state) {
    for (int from = 0; from < instance.stackCount(); ++from) {
        for (int to = 0; to < instance.stackCount(); ++to) {
            const bool isLegal = !whyIllegalIn(instance, state, {from, to});
            if (isLegal == rules.whyIllegal(state, {from, to}).has_value()) {
                return "on what is legal";
            }
        }
    }
    for (const Move move : rules.legalMoves(state)) {
        Arrangement plain = state;
        Arrangement after = state;
        std::vector<int> counts = rules.settledCounts(state);
        applyMoveIn(instance, plain, move);
        rules.apply(after, move);
        rules.updateSettled(counts, after, move);
        if (after != plain || counts != rules.settledCounts(after)) {
            return "on what a move leads to";
        }
        if (rules.offers({Property::ReversibleMoves}) && rules.whyIllegal(after, {move.to, move.from})) {
            return "on whether a move can be taken back";
        }
    }
    return rules.isGoal(state) == isGoal(instance, state) ? "" : "on the goal";
}

} // namespace

class EveryKindTest : public QObject {
    Q_OBJECT

    std::vector<std::pair<Instance, MovesLeft>> spaces_;

private slots:
    void initTestCase() {
        for (int seed = 0; seed < smallInstances; ++seed) {
            const Instance instance = smallInstance(seed, 5 + (seed % 7 == 0 ? 1 : 0));
            spaces_.emplace_back(instance, movesLeftOf(instance));
        }
    }

    void rulesAgreeWithTheReplay() {
        for (const auto& [instance, movesLeft] : spaces_) {
            const Rules rules(instance);
            for (const auto& [state, left] : movesLeft) {
                const std::string found = disagreement(instance, rules, state);
                QVERIFY2(found.empty(), (found + ": " + describeKind(restartedAt(instance, state))).c_str());
            }
        }
    }

    void cbhNeverOverestimatesAndItsSharesAddUp() {
        for (const auto& [instance, movesLeft] : spaces_) {
            for (const auto& [state, left] : movesLeft) {
                const Estimate found = estimate(instance, state, "cbh");
                QVERIFY2(found.value <= left.value_or(found.value) && (found.value == 0) == (left == 0),
                         describeKind(restartedAt(instance, state)).c_str());
                QCOMPARE(std::reduce(found.shares.begin(), found.shares.end()), found.value);
            }
        }
    }

    void feasibilityAndTheLowerBoundAreTrue() {
        int decided = 0;
        for (const auto& [instance, movesLeft] : spaces_) {
            const std::optional<int> shortest = movesLeft.at(openingOf(instance));
            const Feasibility feasibility = checkFeasibility(instance);
            QVERIFY2(feasibility.feasible == (shortest || !feasibility.decided),
                     describeKind(instance).c_str());
            QVERIFY(feasibility.decided || !isPapersKind(instance));
            QVERIFY2(!shortest || lowerBound(instance) <= *shortest, describeKind(instance).c_str());
            decided += feasibility.decided ? 1 : 0;
        }
        QVERIFY(decided > smallInstances / 2);
    }

    void everySolverIsRightOrRefuses() {
        for (const auto& [instance, movesLeft] : spaces_) {
            const std::optional<int> shortest = movesLeft.at(openingOf(instance));
            for (const SolverInfo& solver : solvers()) {
                const std::string where = std::string(solver.id) + " on " + describeKind(instance);
                // With no table, it tries every path, and so takes too long over more moves or more dead
                // states.
                if (solver.id == "idastar" && (shortest ? *shortest > 10 : movesLeft.size() > 12)) {
                    continue;
                }
                SolveResult result;
                try {
                    result = solve(instance, {.solver = std::string(solver.id), .timeLimitSeconds = 600});
                } catch (const InputError&) {
                    QVERIFY2(solver.id != "best" && solver.id != "astar" && solver.id != "bfs",
                             where.c_str());
                    continue;
                }
                QVERIFY2(result.status == (shortest ? Status::Solved : Status::Infeasible), where.c_str());
                if (shortest && solver.searches && (solver.id != "greedy" || result.optimal)) {
                    QVERIFY2(result.optimal && std::ssize(result.plan) == *shortest, where.c_str());
                }
            }
        }
    }

    void namesLeadBackToTheSameInstance() {
        for (const auto& [instance, movesLeft] : spaces_) {
            QVERIFY(namedInstanceOf(instanceFrom(namedInstanceOf(instance))) == namedInstanceOf(instance));
        }
    }

    void threeDiscsTakeSevenMoves() {
        const Instance hanoi = instanceFrom(
            {{3}, Match::Exact, {{"3", "2", "1"}, {}, {}}, {{}, {}, {"3", "2", "1"}}, Rule::Smaller});
        QCOMPARE(solve(hanoi).plan.size(), 7U);
        QCOMPARE(replay(hanoi, {{0, 1}, {0, 1}}).problem,
                 "move 2 is illegal: 2 may go only on a larger number, not on 1");
    }

    void carsLeaveInTheirTurn() {
        const Instance park = instanceFrom({.depths = {3},
                                            .match = Match::Retrieve,
                                            .start = {{"van", "bus"}, {"taxi", "jeep"}, {"limo"}},
                                            .rule = Rule::Blockers,
                                            .exit = {{"limo", "van", "taxi"}}});
        QCOMPARE(namesOf(park, openingOf(park))[2].size(), 0U);
        QCOMPARE(replay(park, {{1, 2}}).problem,
                 "move 1 is illegal: only what lies on van may move, as it leaves next");
        QCOMPARE(replay(park, {{0, 2}}).problem, "the plan ends before the goal: taxi has not left");
        QVERIFY(replay(park, {{0, 2}, {1, 0}}).reachesGoal);
    }

    void contradictionsAreRefusedByCause() {
        const NamedStacks ab{{"A"}, {"B"}};
        QCOMPARE(refusalOf({{2}, Match::Sorted, ab}),
                 "the match sorted needs names that are whole numbers, and A is not one");
        QCOMPARE(refusalOf({{2}, Match::Sorted, {{"1"}, {"01"}}}),
                 "1 and 01 are the same number: write them alike");
        QCOMPARE(refusalOf({{2}, Match::Sorted, {{"1"}}, {{"1"}}}), "the match sorted takes no goal");
        QCOMPARE(refusalOf({{2}, Match::Exact, ab, ab, Rule::Blockers}),
                 "the rule blockers needs the match retrieve, not exact");
        QCOMPARE(refusalOf({{2}, Match::Exact, ab, {{"A"}, {}}}),
                 "B is in the start but not in the goal, and no stack is open to take it");
        QCOMPARE(refusalOf({{2}, Match::Anywhere, ab, ab, Rule::Free, {0}}),
                 "open stacks need the match exact or stack, not anywhere");
        QCOMPARE(refusalOf({{2}, Match::Exact, ab, ab, Rule::Free, {2}}),
                 "stack 3 is listed as open, but there is no such stack");
        QCOMPARE(refusalOf({{2, 1, 1}, Match::Exact, ab, ab}),
                 "there are 3 depths for 2 stacks: give one for all, or one for each");
        QCOMPARE(refusalOf({{2, 1}, Match::Exact, ab, {{}, {"A", "B"}}}),
                 "stack 2 of the goal holds 2 objects, but its depth is 1");
        QCOMPARE(refusalOf({{2}, Match::Retrieve, ab, {}, Rule::Free, {}, {{"C"}}}),
                 "C is in the exit order but not in the start");
        QCOMPARE(refusalOf({{2}, Match::Retrieve, {{"A", "A"}}, {}, Rule::Free, {}, {{"A"}}}),
                 "A is in the exit order, so only one object may have that name, not 2");
    }

    void towersChangePlacesToFitTheirStacks() {
        const Instance instance = instanceFrom({{1, 2}, Match::Anywhere, {{"A"}, {"B"}}, {{"B", "A"}, {}}});
        QCOMPARE(namesOf(instance, instance.goal), (NamedStacks{{}, {"B", "A"}}));
    }

    void randomBallsFillTheFirstTubes() {
        const Instance balls = randomInstanceOf({Match::Anywhere, Rule::Same}, 4, 3, 6, 1);
        QCOMPARE(namesOf(balls, balls.goal), (NamedStacks{{"1", "1", "1"}, {"2", "2", "2"}, {}, {}}));
        QCOMPARE(balls.start[0].size() + balls.start[1].size(), 6U);
    }
};

QTEST_APPLESS_MAIN(EveryKindTest)
#include "every_kind_test.moc"
