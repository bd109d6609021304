// The record of a search against solve(), and against a plain implementation of the stated rule.
#include "core/model/problem.h"
#include "core/teaching/search_moment.h"
#include "tests/core/plain_search.h"
#include "tests/core/scrambled_instance.h"
#include "tests/core/state_space.h"

#include <QTest>

#include <thread>

using namespace poppush;
using namespace poppush::testing;

namespace {

std::vector<SolveOptions> everySearch() {
    std::vector<SolveOptions> settings;
    for (const SearchKind& kind : searchKinds()) {
        if (kind.hasRounds()) {
            continue; // It has deepening_trace_test.
        }
        SolveOptions options{.solver = std::string(kind.solver), .timeLimitSeconds = 600};
        if (!kind.takesHeuristic()) {
            settings.push_back(options);
            continue;
        }
        for (const HeuristicInfo& heuristic : heuristics()) {
            for (const double weight : {1.0, 1.5, 3.0}) {
                options.heuristic = heuristic.id;
                options.weight = weight;
                if (weight == 1 || kind.takesWeight()) {
                    settings.push_back(options);
                }
            }
        }
    }
    return settings;
}

PlainSearch::Step plainStepOf(const SearchTrace& trace, int step) {
    const SearchTrace::Expansion& expansion = *trace.expansionAt(step);
    const SearchTrace::State& state = trace.stateOf(expansion.entry);
    PlainSearch::Step plain{static_cast<int>(state.side), state.number, {}, {}};
    for (const SearchTrace::Child& child : expansion.children) {
        plain.children.push_back(
            {child.move, trace.states[child.state].number, "NDB"[static_cast<int>(child.fate)]});
    }
    const SearchMoment moment(trace, step);
    for (const Direction side : {Direction::Forward, Direction::Backward}) {
        for (const int entry : moment.frontiers[side]) {
            plain.frontiers[static_cast<int>(side)].push_back(
                {trace.stateOf(entry).number, trace.entries[entry].distance, trace.stateOf(entry).estimate,
                 trace.entries[entry].priority});
        }
    }
    return plain;
}

} // namespace

class SearchTraceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        std::vector instances{paperExample()};
        for (int seed = 1; seed <= 4; ++seed) {
            instances.push_back(scrambledInstance(3, 3, 5, seed, Match::Exact));
            instances.push_back(scrambledInstance(4, 2, 5, seed, Match::Exact));
            instances.push_back(scrambledInstance(3, 4, 7, seed, Match::ByStack));
        }
        instances.push_back(scrambledInstance(8, 2, 7, 1, Match::Exact)); // Over 32 children at once.
        for (const Instance& instance : instances) {
            for (const SolveOptions& options : everySearch()) {
                traces_.push_back(traceSearch(instance, options, {.expansions = 400, .children = 2000}));
            }
        }
    }

    void theRecordHasTheCountsAndThePlanOfSolve() {
        int compared = 0;
        for (const SearchTrace& trace : traces_) {
            if (trace.ending != SearchTrace::Ending::Solved) {
                continue;
            }
            const SolveResult result = solve(trace.instance, trace.options);
            const SearchMoment end(trace, trace.lastStep());
            QCOMPARE(end.expanded, result.statistics.expanded);
            QCOMPARE(end.generated, result.statistics.generated);
            QCOMPARE(std::ssize(trace.states), result.statistics.stored);
            QVERIFY(end.solution->plan == result.plan);
            QCOMPARE(trace.isProven, result.optimal);
            if (end.expanded > 0) {
                QCOMPARE(std::ssize(end.frontiers.forward) + std::ssize(end.frontiers.backward),
                         result.statistics.frontier);
            }
            ++compared;
        }
        QVERIFY(compared > std::ssize(traces_) / 2);
    }

    void theStatedRuleGivesTheSameSteps() {
        int betterPaths = 0;
        int dropped = 0;
        for (const SearchTrace& trace : traces_) {
            PlainSearch plain(trace.instance, trace.options);
            for (int step = 1; step < trace.lastStep(); ++step) {
                const std::optional<PlainSearch::Step> expected = plain.next();
                QVERIFY2(expected == plainStepOf(trace, step),
                         qPrintable(QString("trace %1, step %2").arg(&trace - traces_.data()).arg(step)));
                betterPaths += std::ranges::count(expected->children, 'B', &PlainSearch::Child::fate);
                dropped += SearchChoice(trace, step).dropped;
            }
            QCOMPARE(plain.bestLength.value_or(-1),
                     trace.solutions.empty() ? -1 : std::ssize(trace.solutions.back().plan));
            QCOMPARE(plain.next().has_value(), trace.ending == SearchTrace::Ending::CutShort);
        }
        QVERIFY(betterPaths > 100);
        QVERIFY(dropped > 10);
    }

    void eachStepTakesTheFirstOfTheFrontierShownBeforeIt() {
        for (const SearchTrace& trace : traces_) {
            for (int step = 1; step < trace.lastStep(); ++step) {
                const int chosen = trace.expansionAt(step)->entry;
                const SearchMoment before(trace, step - 1);
                const std::vector<int>& frontier = before.frontiers[trace.stateOf(chosen).side];
                const auto first = std::ranges::find_if(
                    frontier, [&](int entry) { return trace.entries[entry].outdatedAt >= step; });
                QVERIFY(first != frontier.end() && *first == chosen);
                const auto ties = std::ranges::count_if(frontier, [&](int entry) {
                    return trace.entries[entry].outdatedAt >= step &&
                           trace.entries[entry].priority == trace.entries[chosen].priority;
                });
                const SearchChoice choice(trace, step);
                const Direction side = trace.stateOf(chosen).side;
                QCOMPARE(choice.samePriority, ties);
                QCOMPARE(choice.waiting[side], frontier.end() - first);
                if (trace.options.solver == "bhpa") {
                    QCOMPARE(side == Direction::Backward, choice.waiting.backward < choice.waiting.forward);
                }
            }
        }
    }

    void aPathPassesThroughTheStatesOfItsPlan() {
        for (const SearchTrace& trace : traces_) {
            const Problem problem(trace.instance);
            for (const SearchTrace::Solution& solution : trace.solutions) {
                std::vector<Board> shown;
                shown.reserve(solution.path.size());
                for (const int state : solution.path) {
                    shown.push_back(problem.boardOf(trace.states[state].arrangement));
                }
                shown.erase(std::unique(shown.begin(), shown.end()), shown.end());
                std::vector played{problem.start};
                for (const Move move : solution.plan) {
                    played.emplace_back(played.back()).apply(move);
                }
                QVERIFY(shown == played);
                QVERIFY(played.back() == problem.goal);
            }
        }
    }

    void theRecordEndsAtItsLimits() {
        const SolveOptions bfs{.solver = "bfs"};
        const int whole = traceSearch(paperExample(), bfs).lastStep() - 1;
        QCOMPARE(traceSearch(paperExample(), bfs, {.expansions = whole}).ending, SearchTrace::Ending::Solved);
        const SearchTrace cut = traceSearch(paperExample(), bfs, {.expansions = whole - 1});
        QCOMPARE(cut.ending, SearchTrace::Ending::CutShort);
        QCOMPARE(cut.lastStep(), whole);

        const SearchTrace few = traceSearch(paperExample(), bfs, {.children = 20});
        QVERIFY(SearchMoment(few, few.lastStep()).generated >= 20);
        QVERIFY(SearchMoment(few, few.lastStep() - 2).generated < 20);

        std::stop_source stop;
        stop.request_stop();
        QVERIFY(traceSearch(paperExample(), bfs, {}, stop.get_token()).expansions.empty());
    }

    void anImpossibleInstanceEmptiesAFrontier() {
        const Instance instance = makeInstance(3, Match::Exact, {{"A", "B"}, {"C"}}, {{"B", "A"}, {"C"}});
        for (const SolveOptions& options : everySearch()) {
            const SearchTrace trace = traceSearch(instance, options);
            const SearchMoment end(trace, trace.lastStep());
            QCOMPARE(trace.ending, SearchTrace::Ending::Exhausted);
            QVERIFY(end.solution == nullptr && !trace.isProven);
            QVERIFY(end.frontiers.forward.empty() ||
                    (trace.kind.fromBothEnds && end.frontiers.backward.empty()));
        }
    }

    void aStartAtTheGoalNeedsNoExpansion() {
        Instance instance = paperExample();
        instance.start = instance.goal;
        for (const SolveOptions& options : everySearch()) {
            const SearchTrace trace = traceSearch(instance, options);
            QCOMPARE(trace.ending, SearchTrace::Ending::Solved);
            QVERIFY(trace.expansions.empty() && trace.solutions.back().plan.empty());
        }
    }

    void anOwnHeuristicGuidesTheRecord() {
        const Instance instance = paperExample();
        for (const char* solver : {"astar", "greedy", "idastar"}) {
            const SearchTrace builtIn = traceSearch(instance, {.solver = solver});
            const SearchTrace own = traceSearch(
                instance, withOwnHeuristic({.solver = solver, .timeLimitSeconds = 600},
                                           [&](const Arrangement& arrangement) {
                                               return estimate(instance, arrangement, "cbh").value - 0.5;
                                           }));
            QCOMPARE(own.lastStep(), builtIn.lastStep());
            QVERIFY(own.solutions.back().plan == builtIn.solutions.back().plan);
            QVERIFY(!own.isProven);
        }
    }

    void aSlowHeuristicEndsTheRecordAndAHangingOneFails() {
        const auto slow = [](const Arrangement&) {
            std::this_thread::sleep_for(std::chrono::milliseconds(5));
            return 0.0;
        };
        const SearchTrace cut =
            traceSearch(paperExample(), withOwnHeuristic({.solver = "idastar", .timeLimitSeconds = 2}, slow));
        QVERIFY(cut.isCutByTime && cut.ending == SearchTrace::Ending::CutShort && !cut.expansions.empty());

        const auto hang = [](const Instance&, const SolveOptions&, const Checkpoint& checkpoint) {
            return [checkpoint](const Arrangement&) -> double {
                while (true) {
                    checkpoint();
                }
            };
        };
        const SolveOptions hanging{.solver = "astar",
                                   .heuristic = std::string(ownId),
                                   .timeLimitSeconds = 0.02,
                                   .ownHeuristic =
                                       std::make_shared<OwnHeuristic>(OwnHeuristic{"stuck", hang})};
        QVERIFY_THROWS_EXCEPTION(OwnCodeError, traceSearch(paperExample(), hanging));
    }

    void otherSolversAreRefused() {
        QVERIFY_THROWS_EXCEPTION(InputError, traceSearch(paperExample(), {.solver = "poly-d"}));
    }

private:
    std::vector<SearchTrace> traces_;
};

QTEST_APPLESS_MAIN(SearchTraceTest)
#include "search_trace_test.moc"
