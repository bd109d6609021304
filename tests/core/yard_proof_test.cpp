// All that a yard's proof rests on, against whole state spaces.
#include "core/best/yards/bound.h"
#include "core/best/yards/deepening.h"
#include "core/best/yards/greedy.h"
#include "core/best/yards/trail.h"
#include "tests/core/every_kind.h"

#include <poppush/random.h>

#include <QTest>

using namespace poppush;
using namespace poppush::testing;
using namespace poppush::yards;

namespace {

const SolveOptions unhurried{.timeLimitSeconds = 600};
constexpr int endlessEffort = 1 << 30;

struct Space {
    Instance instance;
    Problem problem;
    MovesLeft movesLeft;

    [[nodiscard]] Bay bayAt(const Arrangement& arrangement) const {
        Problem moved = problem;
        moved.start = problem.boardOf(arrangement);
        return Bay(moved);
    }
    [[nodiscard]] std::string describe(const Arrangement& arrangement) const {
        return describeKind(restartedAt(instance, arrangement));
    }
};

/// Retrieval has fewer states, so it gets more objects.
std::vector<Space> makeSpaces() {
    std::vector<Space> spaces;
    const auto add = [&](Match match, Rule rule, int count, int mostObjects) {
        for (int seed = 0; seed < count; ++seed) {
            const Instance instance = smallInstance(match, rule, seed, mostObjects);
            spaces.push_back({instance, Problem(instance), movesLeftOf(instance)});
        }
    };
    add(Match::Sorted, Rule::Free, 20, 6);
    add(Match::Retrieve, Rule::Free, 25, 6);
    add(Match::Retrieve, Rule::Blockers, 200, 11);
    for (int seed = 0; seed < 12; ++seed) {
        const RandomKind kind{Match::Retrieve, Rule::Blockers, {}, 1 + seed % 4 / 3};
        const Instance instance = randomInstanceOf(kind, 4, 5, 13, seed);
        spaces.push_back({instance, Problem(instance), movesLeftOf(instance)});
    }
    // With one free slot, most are impossible.
    for (int seed = 0; seed < 40; ++seed) {
        const RandomKind kind{seed % 2 == 0 ? Match::Sorted : Match::Retrieve, Rule::Free, {}, 1 + seed % 3};
        const Instance instance = randomInstanceOf(kind, 3, 3, 8, seed);
        spaces.push_back({instance, Problem(instance), movesLeftOf(instance)});
    }
    return spaces;
}

/// Of the shortest plans, the first by source and then target.
Plan firstShortestPlan(const Space& space, Arrangement arrangement) {
    Plan plan;
    for (int left = *space.movesLeft.at(arrangement); left > 0; --left) {
        for (const Move move : space.problem.rules.legalMoves(arrangement)) {
            Arrangement after = arrangement;
            applyMoveIn(space.instance, after, move);
            if (space.movesLeft.at(after) == left - 1) {
                plan.push_back(move);
                arrangement = std::move(after);
                break;
            }
        }
    }
    return plan;
}

/// The search alone, from a greedy plan.
SolveResult deepened(const Instance& instance, int threads) {
    Run run(instance, unhurried);
    Playout playout(Bay(run.problem()), run);
    finish(playout, 0);
    run.offerPlan(playout.moves());
    Workers workers(threads);
    Deepening search(workers, run);
    while (!run.isProven()) {
        search.advance(200);
    }
    return run.finish({});
}

int boundOf(const NamedInstance& named) {
    const Bay bay{Problem(instanceFrom(named))};
    return provenMoves(*boundFor(bay), bay, 100, endlessEffort);
}

} // namespace

class YardProofTest : public QObject {
    Q_OBJECT

    const std::vector<Space> spaces_ = makeSpaces();

private slots:
    void theSpacesHaveEveryFeature() {
        const auto count = [&](auto has) { return std::ranges::count_if(spaces_, has); };
        QVERIFY(count([](const Space& space) { return Bay(space.problem).hasCopies(); }) > 15);
        QVERIFY(count([](const Space& space) { return !space.instance.depths.empty(); }) > 15);
        QVERIFY(count([](const Space& space) { return space.instance.exit.has_value(); }) > 15);
        QVERIFY(count([](const Space& space) { return !space.movesLeft.begin()->second; }) > 15);
    }

    void greedyPlansExistExactlyWhereAnyDoes() {
        for (const Space& space : spaces_) {
            Run run(space.instance, unhurried);
            for (const auto& [arrangement, left] : space.movesLeft) {
                for (int style = 0; style < styleCount(Bay(space.problem).task()); ++style) {
                    Playout playout(space.bayAt(arrangement), run);
                    QVERIFY2(finish(playout, style) == left.has_value(), space.describe(arrangement).c_str());
                    Arrangement played = arrangement;
                    for (const Move move : playout.moves()) {
                        QVERIFY(!whyIllegalIn(space.instance, played, move));
                        applyMoveIn(space.instance, played, move);
                    }
                    QCOMPARE(isGoal(space.instance, played), left.has_value());
                }
            }
        }
    }

    void noBoundPassesTheTruth() {
        for (const Space& space : spaces_) {
            const auto bound = boundFor(Bay(space.problem));
            for (const auto& [arrangement, left] : space.movesLeft) {
                const Bay bay = space.bayAt(arrangement);
                for (const int effort : {0, 10, endlessEffort}) {
                    QVERIFY2(!left || provenMoves(*bound, bay, *left + 3, effort) <= *left,
                             space.describe(arrangement).c_str());
                }
            }
        }
    }

    void boundsCountMovesBeyondTheBadObjects() {
        // The manual's example: four bad objects, and three more moves to empty a stack for them.
        QCOMPARE(
            boundOf(
                {.depths = {4}, .match = Match::Sorted, .start = {{"1", "6"}, {"2", "7"}, {"3", "4", "5"}}}),
            7);
        // 4 and 5 come off in the wrong order for the one stack that takes them.
        const NamedStacks start{{"1", "5", "4"}, {"6"}, {"3", "2"}};
        QCOMPARE(boundOf({.depths = {4}, .match = Match::Retrieve, .start = start}), 3);
        QCOMPARE(boundOf({.depths = {4}, .match = Match::Retrieve, .start = start, .rule = Rule::Blockers}),
                 3);
    }

    void theFirstShortestPlanSurvivesEveryRule() {
        std::vector<Move> allowed;
        for (const Space& space : spaces_) {
            for (const auto& [arrangement, left] : space.movesLeft) {
                Trail trail(space.bayAt(arrangement));
                for (const Move move : left ? firstShortestPlan(space, arrangement) : Plan{}) {
                    trail.listMoves(*left - trail.length() - 1, allowed);
                    // The search tries the others too, and must find all as it was.
                    for (const Move other : allowed) {
                        trail.play(other);
                        trail.takeBack();
                    }
                    QVERIFY2(std::ranges::count(allowed, move) == 1 && trail.play(move),
                             space.describe(arrangement).c_str());
                }
                QCOMPARE(trail.bay().isDone(), left.has_value());
            }
        }
    }

    void theTableRefusesOnlyForAnEarlierWay() {
        const auto bayOf = [](const NamedStacks& start) {
            return Bay(Problem(instanceFrom({.depths = {3, 3, 2}, .match = Match::Sorted, .start = start})));
        };
        const Bay bay = bayOf({{"1", "2"}, {"3"}, {}});
        MemoryBudget memory(1 << 20);
        VisitTable table(bay, memory);
        table.reserve(64);
        QVERIFY(table.admit(bay, {.length = 4, .round = 9, .rank = 50}));
        QVERIFY(table.admit(bay, {4, 9, 50}));
        QVERIFY(!table.admit(bay, {4, 9, 51}));
        QVERIFY(table.admit(bay, {4, 10, 60}));
        QVERIFY(table.admit(bay, {4, 10, 59}));
        table.reserve(1024);
        QVERIFY(!table.admit(bayOf({{"3"}, {"1", "2"}, {}}), {5, 11, 0}));
        QVERIFY(table.admit(bayOf({{"1", "2"}, {}, {"3"}}), {5, 11, 0}));
    }

    void theSearchFindsTheOptimum() {
        for (const Space& space : spaces_) {
            const auto& [arrangement, left] =
                *std::ranges::max_element(space.movesLeft, {}, &MovesLeft::value_type::second);
            if (left > 0) {
                const SolveResult result = deepened(restartedAt(space.instance, arrangement), 1);
                QVERIFY2(std::ssize(result.plan) == *left, space.describe(arrangement).c_str());
            }
        }
    }

    void aLeaverMayBeBuriedSoThatItsBlockerMovesAgain() {
        // The first shortest plan puts 2 on the last stack and 12 on it, though 2 could wait on the third.
        const NamedStacks start{{"10", "6", "1", "12", "2"},
                                {"3", "16", "17", "14", "19"},
                                {"18", "15", "5", "11", "13"},
                                {"9", "7", "8", "4"}};
        const Instance instance = instanceFrom(
            {.depths = {6, 5, 6, 6}, .match = Match::Retrieve, .start = start, .rule = Rule::Blockers});
        QCOMPARE(std::ssize(deepened(instance, 1).plan), 16);
    }

    void threadsProveTheSameLength() {
        for (int seed = 0; seed < 4; ++seed) {
            for (const Instance& instance :
                 {randomInstanceOf({Match::Sorted}, 4, 6, 16, seed),
                  randomInstanceOf({Match::Retrieve}, 4, 8, 24, seed),
                  randomInstanceOf({Match::Retrieve, Rule::Blockers}, 5, 8, 30, seed)}) {
                QCOMPARE(deepened(instance, 3).plan.size(), deepened(instance, 1).plan.size());
            }
        }
    }
};

QTEST_APPLESS_MAIN(YardProofTest)
#include "yard_proof_test.moc"
