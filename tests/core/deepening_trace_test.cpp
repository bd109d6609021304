// The record of IDA* against solve(), and against a plain recursion that follows the stated rule, on every
// kind.
#include "core/model/problem.h"
#include "core/teaching/search_moment.h"
#include "tests/core/every_kind.h"

#include <poppush/inspect.h>

#include <QTest>

#include <algorithm>

using namespace poppush;
using namespace poppush::testing;

namespace {

constexpr int mostSteps = 150;

struct PlainStep {
    int bound = 0;
    std::vector<Arrangement> path;
    std::string fates;              ///< Of each child: Waits, Cut, on the Path, or Goal.
    std::vector<Arrangement> stack; ///< From the top.
    int nextBound = 0;
    int treeSize = 0;

    bool operator==(const PlainStep&) const = default;
};

/// Of the real search's code it has only the heuristics, and which objects count as equal.
class PlainDeepening {
public:
    PlainDeepening(const Instance& instance, std::string heuristic)
        : instance_(instance), problem_(instance), heuristic_(std::move(heuristic)) {
        isSolved = isGoal(instance, openingOf(instance));
        for (int bound = h(openingOf(instance)); !isOver() && bound != SearchTrace::never;
             bound = now_.nextBound) {
            now_ = {bound, {}, {}, {}, SearchTrace::never, 1};
            visit(openingOf(instance), -1);
        }
    }

    std::vector<PlainStep> steps;
    bool isSolved = false;

private:
    [[nodiscard]] bool isOver() const { return isSolved || std::ssize(steps) > mostSteps; }
    [[nodiscard]] int h(const Arrangement& arrangement) const {
        return estimate(instance_, arrangement, heuristic_).value;
    }

    char fateOf(const Arrangement& child) {
        if (std::ranges::any_of(now_.path, [&](const Arrangement& above) {
                return problem_.boardOf(above) == problem_.boardOf(child);
            })) {
            return 'P';
        }
        ++now_.treeSize;
        if (const int f = static_cast<int>(now_.path.size()) + h(child); f > now_.bound) {
            now_.nextBound = std::min(now_.nextBound, f);
            return 'C';
        }
        isSolved = isGoal(instance_, child);
        return isSolved ? 'G' : 'W';
    }

    void visit(const Arrangement& state, int justMoved) {
        now_.path.push_back(state);
        now_.fates.clear();
        std::vector<int> destinations;
        for (int from = 0; from < instance_.stackCount(); ++from) {
            for (int to = 0; to < instance_.stackCount(); ++to) {
                if (isSolved || from == justMoved || from == to || state[from].empty() ||
                    whyIllegalIn(instance_, state, {from, to})) {
                    continue;
                }
                Arrangement child = state;
                applyMoveIn(instance_, child, {from, to});
                now_.fates += fateOf(child);
                if (now_.fates.back() == 'W') {
                    now_.stack.insert(now_.stack.begin() + std::ssize(destinations), child);
                    destinations.push_back(to);
                }
            }
        }
        steps.push_back(now_);
        for (const int to : destinations) {
            if (!isOver()) {
                const Arrangement child = now_.stack.front();
                now_.stack.erase(now_.stack.begin());
                visit(child, instance_.match == Match::Retrieve ? -1 : to);
            }
        }
        now_.path.pop_back();
    }

    const Instance& instance_;
    Problem problem_;
    std::string heuristic_;
    PlainStep now_;
};

PlainStep recordedStep(const SearchTrace& trace, int step) {
    const SearchMoment moment(trace, step);
    const SearchTrace::Expansion& expansion = *trace.expansionAt(step);
    PlainStep plain{
        trace.rounds[moment.round].bound,
        {},
        {},
        {},
        moment.nextBound,
        static_cast<int>(std::ssize(moment.ways) - std::ranges::count(moment.ways, SearchTrace::none))};
    for (int state = trace.entries[expansion.entry].state; state != SearchTrace::none;
         state = trace.entries[moment.ways[state]].parent) {
        plain.path.insert(plain.path.begin(), trace.states[state].arrangement);
    }
    for (const SearchTrace::Child& child : expansion.children) {
        plain.fates += child.twin != SearchTrace::none ? 'G' : "W??CP"[static_cast<int>(child.fate)];
    }
    for (const int entry : moment.frontiers.forward) {
        plain.stack.push_back(trace.stateOf(entry).arrangement);
    }
    return plain;
}

} // namespace

class DeepeningTraceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        const auto add = [this](const Instance& instance, std::string_view heuristic) {
            traces_.push_back(traceSearch(instance,
                                          {.solver = "idastar", .heuristic = std::string(heuristic)},
                                          {.expansions = mostSteps}));
        };
        for (const HeuristicInfo& heuristic : heuristics()) {
            add(paperExample(), heuristic.id);
        }
        for (int seed = 1; seed <= 200; ++seed) {
            add(smallInstance(seed), "cbh");
        }
    }

    void theStatedRuleGivesTheSameSteps() {
        std::string fates;
        int exhausted = 0;
        std::size_t mostRounds = 0;
        for (const SearchTrace& trace : traces_) {
            const PlainDeepening plain(trace.instance, trace.options.heuristic);
            const std::string kind = describeKind(trace.instance);
            QCOMPARE(trace.lastStep() - 1, std::min<int>(mostSteps, std::ssize(plain.steps)));
            for (int step = 1; step < trace.lastStep(); ++step) {
                QVERIFY2(recordedStep(trace, step) == plain.steps[step - 1], kind.c_str());
                fates += plain.steps[step - 1].fates;
            }
            using enum SearchTrace::Ending;
            QCOMPARE(trace.ending, std::ssize(plain.steps) > mostSteps ? CutShort
                                   : plain.isSolved                    ? Solved
                                                                       : Exhausted);
            exhausted += trace.ending == Exhausted ? 1 : 0;
            mostRounds = std::max(mostRounds, trace.rounds.size());
        }
        for (const char fate : std::string_view("WCPG")) {
            QVERIFY(std::ranges::count(fates, fate) > 20);
        }
        QVERIFY(exhausted > 0 && mostRounds > 3);
    }

    void theRecordHasTheCountsAndThePlanOfSolve() {
        for (const SearchTrace& trace : traces_) {
            if (trace.ending == SearchTrace::Ending::Solved) {
                const SolveResult result = solve(trace.instance, trace.options);
                const SearchMoment end(trace, trace.lastStep());
                QCOMPARE(end.expanded, result.statistics.expanded);
                QCOMPARE(end.generated, result.statistics.generated);
                QVERIFY(end.solution->plan == result.plan);
                QCOMPARE(end.solution->path.size(), result.plan.size() + 1);
                QCOMPARE(trace.isProven, result.optimal);
            }
        }
    }

    void aStateKeepsItsNumberWhereverItIsMet() {
        const SearchTrace& trace = traces_.front();
        for (const SearchTrace::FrontierEntry& one : trace.entries) {
            for (const SearchTrace::FrontierEntry& other : trace.entries) {
                QCOMPARE(trace.states[one.state].number == trace.states[other.state].number,
                         trace.states[one.state].arrangement == trace.states[other.state].arrangement);
            }
        }
    }

private:
    std::vector<SearchTrace> traces_;
};

QTEST_APPLESS_MAIN(DeepeningTraceTest)
#include "deepening_trace_test.moc"
