#include "tests/core/printing.h"
#include "tests/core/state_space.h"

#include <poppush/inspect.h>
#include <poppush/random.h>

#include <QTest>

#include <functional>

using namespace poppush;
using namespace poppush::testing;

namespace {

std::string errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

std::string errorOfMaking(int depth, const NamedStacks& start, const NamedStacks& goal,
                          Match match = Match::Exact) {
    return errorOf([&] { makeInstance(depth, match, start, goal); });
}

} // namespace

class ModelTest : public QObject {
    Q_OBJECT

private slots:
    void badInstancesNameTheCause() {
        QCOMPARE(errorOfMaking(2, {{"tea"}}, {{"tea", "oats"}}), "oats is in the goal but not in the start");
        QCOMPARE(errorOfMaking(2, {{"tea", "oats"}}, {{"tea"}}),
                 "oats is in the start but not in the goal, and no stack is open to take it");
        QCOMPARE(errorOfMaking(1, {{"a", "b"}, {}}, {{"a"}, {"b"}}),
                 "stack 1 of the start holds 2 objects, but the depth is 1");
        QCOMPARE(errorOfMaking(1, {{}}, {{}, {}}), "the start has 1 stack but the goal has 2");
        QCOMPARE(errorOfMaking(0, {{}}, {{}}), "the depth must be at least 1, not 0");
        QCOMPARE(errorOfMaking(257, {{}}, {{}}), "the depth is 257, past the limit of 256");
        QCOMPARE(errorOfMaking(1, {}, {}), "the number of stacks must be at least 1, not 0");
        QCOMPARE(errorOfMaking(1, {{""}}, {{""}}), "an object has an empty name");
        QVERIFY(errorOfMaking(1, {{"a\nb"}}, {{"a\nb"}}).find("line break") != std::string::npos);
    }

    void namesMayRepeat() {
        const NamedStacks apart{{"cola"}, {"cola"}};
        const NamedStacks together{{"cola", "cola"}, {}};
        QCOMPARE(errorOfMaking(2, apart, together, Match::ByStack), "no error");
        QCOMPARE(errorOfMaking(2, apart, together), "no error");
        QCOMPARE(errorOfMaking(2, together, apart, Match::ByStack), "no error");
        QCOMPARE(errorOfMaking(2, apart, {{"cola"}, {}}, Match::ByStack),
                 "cola stands 2 times in the start but 1 time in the goal");
    }

    void nameLengthCountsCharactersNotBytes() {
        const std::string longest = QString(maxNameLength, QChar(0x4E2D)).toStdString();
        QCOMPARE(errorOfMaking(1, {{longest}}, {{longest}}), "no error");
        QVERIFY(errorOfMaking(1, {{longest + "x"}}, {{longest + "x"}}).ends_with("limit of 64 characters"));
    }

    void validateFindsBrokenIds() {
        Instance instance = paperExample();
        instance.goal[0][0] = 9;
        QCOMPARE(errorOf([&] { validate(instance); }), "object 9 of the goal has no name");
        instance.goal[0][0] = instance.goal[0][1];
        QCOMPARE(errorOf([&] { validate(instance); }), "2 stands 2 times in the goal, not once");
    }

    void replayNamesTheFirstBadMove() {
        const Instance instance = paperExample();
        QCOMPARE(replay(instance, {{0, 1}}).problem, "move 1 is illegal: stack 2 is full");
        QCOMPARE(replay(instance, {{0, 2}, {0, 1}}).problem, "move 2 is illegal: stack 1 is empty");
        QCOMPARE(replay(instance, {{0, 2}, {0, 1}}).legalMoves, 1);
        QCOMPARE(replay(instance, {{0, 3}}).problem, "move 1 is illegal: there is no stack 4");
        QCOMPARE(replay(instance, {{0, 0}}).legalMoves, 0);
        QCOMPARE(replay(instance, {}).problem,
                 "the plan ends before the goal: 3, 4, 2 and 1 are not settled");
    }

    void theStackMatchIgnoresOrder() {
        QVERIFY(replay(lettered(2, {"a", "b"}, {"ba", ""}, Match::ByStack), {{1, 0}}).reachesGoal);
        QVERIFY(!replay(lettered(2, {"a", "b"}, {"ba", ""}), {{1, 0}}).reachesGoal);
    }

    void feasibilityAgreesWithWholeStateSpaces() {
        for (const Size size : {Size{1, 3, 3},
                                {2, 3, 3},
                                {2, 3, 5},
                                {2, 4, 5},
                                {3, 1, 2},
                                {3, 2, 4},
                                {3, 2, 5},
                                {3, 2, 6},
                                {3, 3, 7},
                                {4, 2, 7}}) {
            for (const Match match : {Match::Exact, Match::ByStack}) {
                Instance instance = randomInstance(size.stacks, size.depth, size.objects, 7, match);
                const Distances reachable = distancesToGoal(instance);
                for (const Arrangement& start : allArrangements(instance)) {
                    instance.start = start;
                    const Feasibility answer = checkFeasibility(instance);
                    QVERIFY2(answer.feasible == reachable.contains(start), describe(instance, start).c_str());
                    QCOMPARE(answer.stuck.empty(), answer.feasible);
                }
            }
        }
    }

    void anImpossibleInstanceNamesWhatIsStuck() {
        QCOMPARE(checkFeasibility(lettered(2, {"AB", "DC", "E"}, {"DB", "AC", "E"})).reason,
                 "A and D can never move: with only 1 free slot, the lowest object of a stack cannot be "
                 "lifted out");
    }

    void someGoalIsAsFarAsTheCountingBoundSays() {
        for (const Size size :
             {Size{3, 1, 2}, {3, 2, 4}, {3, 3, 6}, {3, 3, 7}, {4, 2, 6}, {5, 1, 4}, {3, 2, 6}}) {
            const Instance instance = randomInstance(size.stacks, size.depth, size.objects, 1);
            int farthest = 0;
            for (const auto& [arrangement, distance] : distancesFrom({instance.start}, size.depth)) {
                farthest = std::max(farthest, distance);
            }
            QVERIFY(countingBound(size.stacks, size.depth, size.objects) <= farthest);
        }
        // log(100!) / log(6) is 203.006, and the geometric series takes 0.1 off.
        QCOMPARE(countingBound(3, 50, 100), 203);
    }

    void aSeedAlwaysGivesTheSameInstance() {
        const Instance instance = randomInstance(3, 3, 6, 1);
        QCOMPARE(describe(instance, instance.start),
                 "[ 2 1 ][ 6 ][ 4 5 3 ] to [ 2 ][ 1 6 ][ 5 4 3 ], depth 3, exact");
        QVERIFY(randomInstance(3, 3, 6, 2) != instance);
    }

    void randomInstancesAreValidUpToTheLimits() {
        QCOMPARE(errorOf([] { validate(randomInstance(maxStacks, maxDepth, maxObjects, 3)); }), "no error");
        QCOMPARE(errorOf([] { validate(randomInstance(4, 3, 12, 3)); }), "no error");
        QCOMPARE(errorOf([] { randomInstance(3, 2, 7, 1); }), "7 objects do not fit in 3 stacks of depth 2");
    }
};

QTEST_APPLESS_MAIN(ModelTest)
#include "model_test.moc"
