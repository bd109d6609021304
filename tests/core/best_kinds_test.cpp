// The methods of `best` for Hanoi, blocks, ball sort and loose goals, each alone against whole state spaces.
#include "core/best/annealing/rerouter.h"
#include "core/best/forward/colour_bound.h"
#include "core/best/forward/forward_methods.h"
#include "core/best/forward/forward_space.h"
#include "core/best/pinning/pin_race.h"
#include "core/best/schedule.h"
#include "core/best/table/cycle_breaker.h"
#include "core/best/table/table_method.h"
#include "core/best/tubes/tube_beam.h"
#include "core/constructive/digging.h"
#include "core/constructive/hanoi.h"
#include "core/model/random_source.h"
#include "tests/core/every_kind.h"
#include "tests/core/printing.h"

#include <poppush/random.h>

#include <QTest>

using namespace poppush;
using namespace poppush::testing;

namespace {

const SolveOptions patient{.timeLimitSeconds = 600, .threads = 1};

std::optional<int> lengthOf(const Run& run) {
    return run.hasPlan() ? std::optional(run.bestLength()) : std::nullopt;
}

std::optional<int> lengthBy(const std::string& solver, const Instance& instance) {
    const SolveResult result = solve(instance, {.solver = solver, .timeLimitSeconds = 600, .threads = 1});
    return result.status == Status::Infeasible ? std::nullopt
                                               : std::optional(result.optimal ? int(result.plan.size()) : -1);
}

void runToItsEnd(const MethodKind& kind, Run& run) {
    Workers workers(1);
    for (Schedule schedule({kind}, workers, run); schedule.takeTurn();) {
    }
}

/// Up to three colours of unlike numbers, in tubes that may differ in depth.
Instance smallBallSort(int seed) {
    RandomSource random(seed);
    const int tubes = 3 + random.below(2);
    NamedInstance named{std::vector(tubes, 3),
                        std::array{Match::Anywhere, Match::Anywhere, Match::Exact, Match::ByStack}[seed % 4],
                        NamedStacks(tubes), NamedStacks(tubes), seed % 3 == 0 ? Rule::Free : Rule::Same};
    named.depths[tubes - 1] -= random.below(3) / 2;
    std::vector<std::string> balls;
    for (int colour = 0; colour < tubes - 1; ++colour) {
        named.goal[colour].assign(colour == 0 ? 3 : 1 + random.below(2), std::to_string(colour));
        balls.insert(balls.end(), named.goal[colour].begin(), named.goal[colour].end());
    }
    random.shuffle(balls);
    while (!balls.empty()) {
        if (const int tube = random.below(tubes); std::ssize(named.start[tube]) < named.depths[tube]) {
            named.start[tube].push_back(balls.back());
            balls.pop_back();
        }
    }
    return instanceFrom(named);
}

Instance hanoiTower(int pegs, int discs) {
    NamedInstance named{{discs}, Match::Exact, NamedStacks(pegs), NamedStacks(pegs), Rule::Smaller};
    for (int disc = discs; disc > 0; --disc) {
        named.start.front().push_back(std::to_string(disc));
        named.goal.back().push_back(std::to_string(disc));
    }
    return instanceFrom(named);
}

/// As movesLeftOf(), but with copies taken for one, which keeps a ball sort's space small.
std::vector<std::pair<Board, std::optional<int>>> movesLeftByBoard(const Problem& problem) {
    const Packing packing(problem);
    std::vector<std::pair<Board, std::optional<int>>> boards{{problem.start, std::nullopt}};
    std::map<std::vector<Word>, std::size_t> indexOf{{packing.pack(problem.start), 0}};
    std::vector<std::vector<std::size_t>> parents(1);
    std::vector<std::size_t> solved;
    for (std::size_t index = 0; index < boards.size(); ++index) {
        if (problem.rules.isGoal(boards[index].first)) {
            boards[index].second = 0;
            solved.push_back(index);
        }
        for (const Move move : problem.rules.legalMoves(boards[index].first)) {
            Board child = boards[index].first;
            problem.rules.apply(child, move);
            const auto [known, isNew] = indexOf.try_emplace(packing.pack(child), boards.size());
            if (isNew) {
                boards.emplace_back(child, std::nullopt);
                parents.emplace_back();
            }
            parents[known->second].push_back(index);
        }
    }
    for (std::size_t next = 0; next < solved.size(); ++next) {
        for (const std::size_t parent : parents[solved[next]]) {
            if (!boards[parent].second) {
                boards[parent].second = boards[solved[next]].second.value_or(0) + 1;
                solved.push_back(parent);
            }
        }
    }
    return boards;
}

/// The first state at which the bound is too high, or the moves that are left begin no shortest plan.
std::string faultOfForwardSpace(const Instance& instance) {
    const Problem problem(instance);
    ForwardSpace space(problem);
    const auto stateOf = [&](const Board& board) {
        std::vector<Word> state(space.packing().wordCount());
        space.pack(board, state.data());
        return state;
    };
    std::map<std::vector<Word>, std::optional<int>> truth;
    for (const auto& [board, left] : movesLeftByBoard(problem)) {
        if (truth.try_emplace(stateOf(board), left).first->second != left) {
            return "unlike states are taken for one: " + describeKind(instance);
        }
    }
    std::vector<Move> moves;
    for (const auto& [state, left] : truth) {
        Board board = problem.start;
        space.packing().unpack(state.data(), board);
        space.listMoves(board, moves);
        const int wanted = left.value_or(0) - 1;
        const auto leadsOn = [&](Move move) {
            Board child = board;
            problem.rules.apply(child, move);
            return truth.at(stateOf(child)) == wanted;
        };
        if (left && space.bound(board) > *left) {
            return "the bound is too high: " + describeKind(instance);
        }
        if (left > 0 && std::ranges::none_of(moves, leadsOn)) {
            return "every best move is pruned: " + describeKind(instance);
        }
    }
    return "";
}

} // namespace

class BestKindsTest : public QObject {
    Q_OBJECT

private slots:
    void theForwardSpaceKeepsEveryShortestPlan() {
        for (int seed = 0; seed < 200; ++seed) {
            QCOMPARE(faultOfForwardSpace(smallInstance(seed, 5)), "");
        }
        for (int seed = 0; seed < 60; ++seed) {
            QVERIFY(isColourSort(Problem(smallBallSort(seed))));
            QCOMPARE(faultOfForwardSpace(smallBallSort(seed)), "");
        }
        for (int seed = 0; seed < 6; ++seed) {
            QCOMPARE(faultOfForwardSpace(randomInstanceOf({Match::Anywhere}, 3, 4 + seed % 2, 5, seed)), "");
        }
    }

    void theColourBoundCountsCyclesOfHomes() {
        const Problem swap(
            makeInstance(2, Match::Anywhere, {{"a", "b"}, {"b", "a"}, {}}, {{"a", "a"}, {"b", "b"}, {}}));
        QCOMPARE(ColourBound(swap)(swap.start), 3);
        const Problem ring(makeInstance(2, Match::Anywhere, {{"a", "b"}, {"b", "c"}, {"c", "a"}, {}},
                                        {{"a", "a"}, {"b", "b"}, {"c", "c"}, {}}));
        QCOMPARE(ColourBound(ring)(ring.start), 4);
    }

    void theTubeBeamSolvesTheLevelsThatCanBeSolved() {
        int solved = 0;
        for (int seed = 0; seed < 120; ++seed) {
            const int colours = 3 + seed % 3;
            const Instance instance =
                randomInstanceOf({seed % 4 == 0 ? Match::ByStack : Match::Anywhere, Rule::Same},
                                 colours + 1 + seed / 4 % 2, 3, 3 * colours, seed);
            Run run(instance, patient);
            runToItsEnd({"tubes", {}, false, startTubeBeam}, run);
            QCOMPARE(run.hasPlan(), lengthBy("best", instance).has_value());
            solved += run.hasPlan() ? 1 : 0;
        }
        QVERIFY(solved > 60 && solved < 120);
    }

    void eachForwardSearchIsRightAlone() {
        for (int seed = 0; seed < 400; ++seed) {
            const Instance instance = smallInstance(seed);
            const std::optional<int> shortest = lengthBy("bfs", instance);
            for (const MethodKind& kind :
                 shortest == 0 ? std::vector<MethodKind>() : lastResortsFor(Problem(instance))) {
                Run run(instance, patient);
                runToItsEnd(kind, run);
                QCOMPARE(run.hasPlan(), shortest.has_value());
                QVERIFY(run.lowerBound() <= shortest.value_or(Run::noPlan));
                QVERIFY(kind.name != "A*" || (run.isProven() && lengthOf(run) == shortest));
            }
        }
    }

    void bestAgreesWithBreadthFirstSearch() {
        for (int seed = 0; seed < 1000; ++seed) {
            const Instance instance = smallInstance(seed, 7);
            QVERIFY2(lengthBy("best", instance) == lengthBy("bfs", instance), describeKind(instance).c_str());
        }
    }

    void diggingFailsOnlyWhereThereIsNoPlan() {
        int impossible = 0;
        for (int seed = 0; seed < 900; ++seed) {
            const Instance instance = smallInstance(allMatches[seed % 3].match, Rule::Free, seed, 7);
            if (const Problem problem(instance); canDig(problem)) {
                const std::optional<Plan> plan = dugPlan(problem, seed % 4);
                QVERIFY2(plan ? replay(instance, *plan).reachesGoal : !lengthBy("bfs", instance),
                         describeKind(instance).c_str());
                impossible += plan ? 0 : 1;
            }
        }
        QVERIFY(impossible > 10);
    }

    void theProofMindsUnevenDepths() {
        int proven = 0;
        for (int seed = 0; seed < 100; ++seed) {
            const Instance instance = randomInstanceOf(
                {.match = allMatches[seed % 2].match, .depths = {4, 1, 3, 2}}, 4, 1, 5 + seed % 3, seed);
            Run run(instance, patient);
            if (const std::optional<Plan> plan = dugPlan(run.problem(), seed)) {
                run.offerPlan(*plan);
                const std::vector<MethodKind> kinds = fixedGoalMethodsFor(run.problem());
                runToItsEnd(*std::ranges::find(kinds, "proof", &MethodKind::name), run);
                QCOMPARE(run.lowerBound(), lengthBy("bfs", instance));
                ++proven;
            }
        }
        QVERIFY(proven > 50);
    }

    void shorteningMindsUnevenDepths() {
        std::size_t saved = 0;
        for (int seed = 0; seed < 20; ++seed) {
            const Instance instance = randomInstanceOf(
                {.match = seed % 2 == 0 ? Match::Exact : Match::ByStack, .depths = {9, 2, 7, 4, 1, 8}}, 6, 1,
                22, seed);
            const Plan dug = dugPlan(Problem(instance)).value_or(Plan());
            const Plan shorter = shortened(instance, dug);
            QVERIFY(replay(instance, shorter).reachesGoal);
            QVERIFY(shorter.size() <= dug.size());
            saved += dug.size() - shorter.size();
        }
        QVERIFY(saved > 20);
    }

    void pinsGivePlansAndNoBounds() {
        for (const RandomKind& kind : {RandomKind{.match = Match::Anywhere}, RandomKind{.copies = 3},
                                       RandomKind{.match = Match::ByStack, .freeObjects = 4}}) {
            const Instance instance = randomInstanceOf(kind, 4, 6, 16, 1);
            Run run(instance, patient);
            run.offerPlan(dugPlan(run.problem()).value_or(Plan()));
            const int dug = run.bestLength();
            Workers workers(1);
            const std::unique_ptr<Method> race = startPinRace(workers, run);
            for (std::int64_t work = 0; work < 20000 && race->share() > 0;) {
                work += race->takeTurn();
            }
            QVERIFY(run.bestLength() < dug);
            QCOMPARE(run.lowerBound(), 0);
        }
    }

    void theCycleBreakerFindsALeastSet() {
        for (int seed = 0; seed < 400; ++seed) {
            RandomSource random(seed);
            const int size = 4 + seed % 9;
            std::vector<WideSet> successors(size);
            Digraph graph;
            for (int arcs = size * (1 + random.below(6)); arcs > 0; --arcs) {
                const int from = random.below(size);
                const int to = (from + 1 + random.below(size - 1)) % size;
                successors[from].add(to);
                graph.setSuccessors(from, graph.successorsOf(from) | only(to));
            }
            int least = size;
            for (VertexSet kept = 0; kept < only(size); ++kept) {
                least = size - countOf(kept) < least && graph.core(kept) == 0 ? size - countOf(kept) : least;
            }
            CycleBreaker breaker(successors);
            for (; !breaker.isDone(); breaker.step()) {
                QVERIFY(breaker.lowerBound() <= least);
            }
            VertexSet kept = only(size) - 1;
            breaker.best().value_or(WideSet()).forEach([&](int vertex) { kept &= ~only(vertex); });
            QCOMPARE(graph.core(kept), 0U);
            QCOMPARE(size - countOf(kept), least);
            QCOMPARE(breaker.lowerBound(), least);
        }
    }

    void blocksOnATableAreProvenByTheirDeadlocks() {
        for (int seed = 0; seed < 160; ++seed) {
            const int blocks = seed < 150 ? 3 + seed % 4 : 60;
            NamedInstance named = namedInstanceOf(
                randomInstanceOf({Match::Anywhere}, 2 + seed % 2 + blocks / 6, blocks, blocks, seed));
            named.start.resize(blocks);
            named.goal.resize(blocks);
            const Instance instance = instanceFrom(named);
            Run run(instance, patient);
            runToItsEnd({"table", {}, false, startTableMethod}, run);
            QVERIFY(run.hasPlan() && run.isProven());
            QVERIFY(blocks > 6 || lengthOf(run) == lengthBy("astar", instance));
        }
    }

    void hanoiIsShortestOnThreePegsFromAnyStart() {
        for (int seed = 0; seed < 300; ++seed) {
            const int pegs = 3 + seed % 5 / 3 + seed % 5 / 4;
            const Instance instance = randomInstanceOf({allMatches[seed % 3].match, Rule::Smaller}, pegs, 6,
                                                       1 + seed % 7 * 5 / 6, seed);
            const Problem problem(instance);
            QVERIFY(isHanoi(problem));
            const HanoiAnswer answer = solveHanoi(problem, 1000);
            const Plan plan = answer.plan.value_or(Plan());
            QVERIFY(replay(instance, plan).reachesGoal);
            QVERIFY(answer.lowerBound <= lengthBy("bfs", instance));
            QVERIFY(pegs > 3 || answer.lowerBound == std::ssize(plan));
        }
    }

    void towersTakeTheKnownNumbersOfMoves() {
        QCOMPARE(lengthBy("best", hanoiTower(3, 14)), 16383);
        QCOMPARE(lengthBy("best", hanoiTower(4, 30)), 1025);
        QCOMPARE(lengthBy("best", hanoiTower(4, 7)), lengthBy("bfs", hanoiTower(4, 7)));
        QCOMPARE(solveHanoi(Problem(hanoiTower(5, 20)), 1000).plan.value_or(Plan()).size(), 111U);
    }

    void aPlanTooLongToHoldEndsAtTheMemoryLimit() {
        const SolveResult result = solve(hanoiTower(3, 25), patient);
        QCOMPARE(result.status, Status::MemoryLimit);
        QCOMPARE(result.lowerBound, (1 << 25) - 1);
        QCOMPARE(solve(hanoiTower(3, 64), patient).status, Status::MemoryLimit);
    }

    void freeStackingHasAPlanEvenIfStoppedAtOnce() {
        std::stop_source stop;
        stop.request_stop();
        for (const RandomKind& kind :
             {RandomKind{.match = Match::Anywhere}, RandomKind{.copies = 7}, RandomKind{.freeObjects = 90},
              RandomKind{.match = Match::ByStack, .depths = {40, 9, 30, 40, 25, 40, 33, 40}}}) {
            QCOMPARE(solve(randomInstanceOf(kind, 8, 32, 200, 1), patient, stop.get_token()).status,
                     Status::Solved);
        }
    }

    void oneThreadGivesTheSamePlanEachTime() {
        for (const Instance& instance : {randomInstanceOf({Match::Anywhere, Rule::Same}, 9, 4, 28, 1),
                                         randomInstanceOf({.copies = 2}, 4, 4, 10, 1)}) {
            const SolveResult result = solve(instance, patient);
            QVERIFY(result.optimal);
            QCOMPARE(solve(instance, patient).plan, result.plan);
        }
    }
};

QTEST_APPLESS_MAIN(BestKindsTest)
#include "best_kinds_test.moc"
