#include "app/files/instances/pddl_form.h"
#include "core/model/kinds.h"
#include "tests/core/every_kind.h"
#include "tests/core/state_space.h"
#include "tests/files/reading.h"
#include "tests/files/strips.h"

#include <poppush/random.h>
#include <poppush/solve.h>

#include <QTest>

using namespace poppush;
using namespace poppush::testing;

namespace {

StripsTask taskOf(const Instance& instance) {
    return {pddlDomain(instance), pddlProblem(instance)};
}

/// At each step, the actions must be the legal moves, and the two must agree on the goal.
void followPlan(const Instance& instance) {
    const StripsTask task = taskOf(instance);
    StripsTask::State state = task.start();
    Arrangement arrangement = instance.start;
    for (const Move move : solve(instance, {.solver = "poly-d"}).plan) {
        QCOMPARE(task.isGoal(state), isGoal(instance, arrangement));
        std::vector<StripsTask::Step> steps = task.steps(state);
        QCOMPARE(steps.size(), neighbours(arrangement, instance.depth).size());
        std::erase_if(steps, [&](const StripsTask::Step& step) {
            return step.binding.at("?from") != "stack-" + std::to_string(move.from + 1) ||
                   step.binding.at("?to") != "stack-" + std::to_string(move.to + 1);
        });
        QCOMPARE(steps.size(), 1);
        state = steps.front().after;
        applyMove(arrangement, move);
    }
    QVERIFY(task.isGoal(state));
}

} // namespace

class PddlTest : public QObject {
    Q_OBJECT

private slots:
    void plansCarryOverMoveForMove() {
        for (const Match match : {Match::Exact, Match::ByStack}) {
            for (int seed = 0; seed < 10; ++seed) {
                followPlan(randomInstance(3 + seed % 2, 4, 8, seed, match));
            }
        }
    }

    void noPddlPlanIsShorter() {
        int impossible = 0;
        for (const Match match : {Match::Exact, Match::ByStack}) {
            for (const Size size :
                 {Size{3, 2, 4}, {3, 2, 5}, {2, 3, 3}, {3, 3, 3}, {4, 1, 3}, {1, 2, 2}, {2, 2, 0}}) {
                for (int seed = 0; seed < 5; ++seed) {
                    const Instance instance =
                        randomInstance(size.stacks, size.depth, size.objects, seed, match);
                    const std::optional<int> shortest = shortestLength(instance);
                    QCOMPARE(taskOf(instance).shortestLength().value_or(-1), shortest.value_or(-1));
                    impossible += shortest ? 0 : 1;
                }
            }
        }
        QVERIFY(impossible > 0);
    }

    void everyKindHasItsTrueOptimum() {
        for (const MatchTraits& traits : allMatches) {
            for (const Rule rule : {Rule::Free, Rule::Smaller, Rule::Same}) {
                int stated = 0;
                for (int seed = 0; seed < 14; ++seed) {
                    const Instance instance = smallInstance(traits.match, rule, seed, 4);
                    if (const QString refusal = refusalOf([&] { pddlProblem(instance); });
                        refusal != "accepted") {
                        QVERIFY2(refusal.startsWith("PDDL cannot state the match " +
                                                    QString::fromStdString(std::string(traits.id))),
                                 qPrintable(refusal));
                        continue;
                    }
                    ++stated;
                    QVERIFY2(taskOf(instance).shortestLength() == movesLeftOf(instance).at(instance.start),
                             describeKind(instance).c_str());
                }
                QVERIFY(traits.match == Match::Retrieve
                            ? stated == 0
                            : stated >= (traits.match == Match::Anywhere ? 5 : 14));
            }
        }
    }

    void statesHanoiAndBallSort() {
        const Instance hanoi = instanceFrom(
            {{3}, Match::Exact, {{"3", "2", "1"}, {}, {}}, {{}, {}, {"3", "2", "1"}}, Rule::Smaller});
        QCOMPARE(taskOf(hanoi).shortestLength().value_or(-1), 7);
        const Instance balls = instanceFrom(
            {{2}, Match::Anywhere, {{"r", "g"}, {"g", "r"}, {}}, {{"r", "r"}, {"g", "g"}, {}}, Rule::Same});
        QCOMPARE(taskOf(balls).shortestLength().value_or(-1), 3);
    }

    void refusesATableThatIsTooLarge() {
        const Instance yard = randomInstanceOf({.match = Match::Sorted}, 100, 10, 600, 1);
        QVERIFY(refusalOf([&] { pddlProblem(yard); }).contains("the match sorted takes a table"));
    }

    void copiesOfANameAreAlike() {
        const Instance instance = lettered(2, {"ab", "ba", ""}, {"bb", "", "aa"}, Match::ByStack);
        QCOMPARE(*taskOf(instance).shortestLength(), *shortestLength(instance));
    }

    void anyNameBecomesValidAndDistinct() {
        const std::vector<std::string> names{"a",    "A",    "a-2", "a 2",    "a_2", "ä",     "茶",
                                             "水",   "🙂",   "1",   "-",      "?x",  "(and)", "stack-1",
                                             "move", "x; y", "\"",  "object", "İ",   "Café"};
        const Instance instance = makeInstance(20, Match::Exact, {names, {}, {}}, {{}, {}, names});
        followPlan(instance);
        QVERIFY(pddlProblem(instance).find("item-cafe - item ; \"Café\"") != std::string::npos);
    }

    void theCheckerRefusesBadPddl() {
        const QString problem = QString::fromStdString(pddlProblem(paperExample()));
        for (const char* name : {"item-2", "1", "a.b", "a)"}) {
            const std::string renamed = QString(problem).replace("item-1", name).toStdString();
            QVERIFY_THROWS_EXCEPTION(std::runtime_error, StripsTask(pddlDomain(paperExample()), renamed));
        }
    }
};

QTEST_APPLESS_MAIN(PddlTest)
#include "pddl_test.moc"
