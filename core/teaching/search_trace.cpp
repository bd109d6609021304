#include "core/teaching/search_trace.h"

#include "core/heuristics/heuristic.h"
#include "core/search/best_first.h"
#include "core/search/breadth_first.h"
#include "core/search/bucket_queue.h"
#include "core/solvers/catalogue.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace poppush {
namespace {

constexpr std::array watchableSearches{SearchKind{"astar", true, false}, SearchKind{"bhpa", true, true},
                                       SearchKind{"bfs", false, false}, SearchKind{"bi-bfs", false, true}};

class TraceWriter final : public SearchObserver {
public:
    TraceWriter(SearchTrace& trace, Run& run) : trace_(trace), run_(run) {
        addEntry(addState(Direction::Forward, openingOf(trace.instance)), SearchTrace::none, 0);
        const int goal = addState(Direction::Backward, trace.instance.goal);
        if (trace.kind.fromBothEnds) {
            addEntry(goal, SearchTrace::none, 0);
        }
    }

    void expanding(Direction side, NodeId node) override {
        run_.checkpoint();
        if (step() >= trace_.limits.expansions || children_ >= trace_.limits.children) {
            throw Interruption{Status::Cancelled};
        }
        trace_.expansions.push_back({entriesOf_[states_[side][node]].back(), {}});
        trace_.entries[trace_.expansions.back().entry].removedAt = step();
    }

    void generated(Move move, NodeId child, ChildFate fate) override {
        const SearchTrace::FrontierEntry parent = trace_.entries[trace_.expansions.back().entry];
        const Direction side = trace_.states[parent.state].side;
        if (fate == ChildFate::New) {
            Arrangement arrangement = trace_.states[parent.state].arrangement;
            run_.rules().apply(arrangement, move);
            addState(side, std::move(arrangement));
        }
        const int state = states_[side][child];
        trace_.expansions.back().children.push_back(
            {move, fate, state, fate == ChildFate::New ? 0 : latestEntry(state).distance});
        ++children_;
        if (fate == ChildFate::BetterPath) {
            latestEntry(state).outdatedAt = step();
        }
        if (fate != ChildFate::Duplicate) {
            addEntry(state, parent.state, parent.distance + 1);
        }
    }

    void met(NodeId twin) override {
        SearchTrace::Child& child = trace_.expansions.back().children.back();
        const Direction side = trace_.states[child.state].side;
        child.twin = states_[opposite(side)][twin];
        if (trace_.solutions.empty() || run_.bestLength() < std::ssize(trace_.solutions.back().plan)) {
            const bool isForward = side == Direction::Forward;
            addSolution(isForward ? child.state : child.twin, isForward ? child.twin : child.state);
        }
    }

    void queued(Direction side, NodeId node, int estimate, std::int64_t priority) override {
        trace_.states[states_[side][node]].estimate = estimate;
        latestEntry(states_[side][node]).priority = static_cast<int>(priority);
    }

    void dropped(Direction side, NodeId node, int distance) override {
        for (const int entry : entriesOf_[states_[side][node]]) {
            if (trace_.entries[entry].distance == distance) {
                trace_.entries[entry].removedAt = step() + 1;
            }
        }
    }

    void addSolution(int forwardState, int backwardState) {
        std::vector<int> path;
        const auto climb = [&](int state) {
            for (; state != SearchTrace::none; state = latestEntry(state).parent) {
                path.push_back(state);
            }
        };
        climb(forwardState);
        std::reverse(path.begin(), path.end());
        climb(trace_.kind.fromBothEnds ? backwardState : SearchTrace::none);
        trace_.solutions.push_back({step(), run_.bestPlan(), std::move(path)});
    }

private:
    [[nodiscard]] int step() const { return static_cast<int>(trace_.expansions.size()); }
    SearchTrace::FrontierEntry& latestEntry(int state) { return trace_.entries[entriesOf_[state].back()]; }

    int addState(Direction side, Arrangement arrangement) {
        const int state = static_cast<int>(trace_.states.size());
        const bool isDeadEnd = side == Direction::Forward && run_.rules().legalMoves(arrangement).empty() &&
                               !run_.rules().isGoal(arrangement);
        trace_.states.push_back(
            {side, static_cast<int>(states_[side].size()), std::move(arrangement), 0, isDeadEnd});
        states_[side].push_back(state);
        entriesOf_.emplace_back();
        return state;
    }

    void addEntry(int state, int parent, int distance) {
        entriesOf_[state].push_back(static_cast<int>(trace_.entries.size()));
        trace_.entries.push_back({state, parent, distance, distance, step()});
    }

    SearchTrace& trace_;
    Run& run_;
    BothWays<std::vector<int>> states_;       ///< Indexed by node.
    std::vector<std::vector<int>> entriesOf_; ///< Indexed by state.
    int children_ = 0;
};

/// The order of two entries never depends on the others, so one pass through the search's own queue ranks
/// them for every step.
std::vector<int> rankEntries(const SearchTrace& trace) {
    std::vector<int> order(trace.entries.size());
    std::iota(order.begin(), order.end(), 0);
    if (trace.kind.isBestFirst) {
        BucketQueue queue(trace.options.weight, *std::pmr::new_delete_resource());
        for (const int entry : order) {
            queue.push(entry, trace.entries[entry].distance, trace.stateOf(entry).estimate);
        }
        std::ranges::generate(order, [&queue] { return static_cast<int>(queue.pop().node); });
    }
    return order;
}

} // namespace

std::span<const SearchKind> searchKinds() {
    return watchableSearches;
}

SearchTrace traceSearch(const Instance& instance, const SolveOptions& options, TraceLimits limits,
                        std::stop_token stop) {
    validate(options);
    validate(instance);
    const auto kind = std::ranges::find(watchableSearches, options.solver, &SearchKind::solver);
    if (kind == watchableSearches.end()) {
        throw InputError("the solver " + options.solver + " cannot be watched step by step");
    }
    SearchTrace trace;
    trace.instance = instance;
    trace.options = options;
    // The record ends at the same step on every machine.
    trace.options.timeLimitSeconds = std::numeric_limits<double>::infinity();
    trace.kind = *kind;
    trace.limits = limits;

    Run run(instance, trace.options, std::move(stop));
    findSolver(options, run.rules());
    TraceWriter writer(trace, run);
    if (run.rules().isGoal(run.problem().start)) {
        writer.addSolution(SearchTrace::rootOf(Direction::Forward), SearchTrace::rootOf(Direction::Backward));
    }
    try {
        run.raiseLowerBound(lowerBound(run.problem()));
        if (kind->isBestFirst) {
            observeBestFirst(run, kind->fromBothEnds ? BestFirst::Bhpa : BestFirst::AStar, writer);
        } else {
            observeBreadthFirst(run, kind->fromBothEnds, writer);
        }
        trace.ending = trace.solutions.empty() ? SearchTrace::Ending::Exhausted : SearchTrace::Ending::Solved;
    } catch (const Interruption&) {
        trace.ending = SearchTrace::Ending::CutShort;
    }
    trace.isProven = !trace.solutions.empty() && run.isProven();
    trace.entriesByTurn = rankEntries(trace);
    return trace;
}

} // namespace poppush
