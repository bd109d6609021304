#include "core/teaching/search_trace.h"

#include "core/heuristics/heuristic.h"
#include "core/model/wording.h"
#include "core/search/best_first.h"
#include "core/search/breadth_first.h"
#include "core/search/bucket_queue.h"
#include "core/search/iterative_deepening.h"
#include "core/solvers/catalogue.h"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

namespace poppush {
namespace {

constexpr std::array watchableSearches{SearchKind{"astar", SearchKind::Order::LeastF},
                                       SearchKind{"bhpa", SearchKind::Order::LeastF, true},
                                       SearchKind{"idastar", SearchKind::Order::DeepestWithinBound},
                                       SearchKind{"greedy", SearchKind::Order::LeastH},
                                       SearchKind{"bfs", SearchKind::Order::Oldest},
                                       SearchKind{"bi-bfs", SearchKind::Order::Oldest, true}};

/// Ends the record between two expansions, where it is whole.
void keepTraceLimits(SearchTrace& trace, Run& run, int children) {
    run.checkpoint();
    trace.isCutByTime = !trace.expansions.empty() && run.seconds() >= trace.options.timeLimitSeconds / 2;
    if (trace.isCutByTime || std::ssize(trace.expansions) >= trace.limits.expansions ||
        children >= trace.limits.children) {
        throw Interruption{Status::Cancelled};
    }
}

bool endsPlay(const Rules& rules, const Arrangement& arrangement) {
    return rules.legalMoves(arrangement).empty() && !rules.isGoal(arrangement);
}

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
        keepTraceLimits(trace_, run_, children_);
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
        const bool isDeadEnd = side == Direction::Forward && endsPlay(run_.rules(), arrangement);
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

/// Goes on from the two roots that a TraceWriter has added.
class RoundWriter final : public DeepeningObserver {
public:
    RoundWriter(SearchTrace& trace, Run& run) : trace_(trace), run_(run) {
        numberOf(trace.states[start].arrangement);
    }

    void iterationBegins(int bound, int estimateOfStart) override {
        bound_ = bound;
        trace_.states[start].estimate = estimateOfStart;
        trace_.entries.front().priority = estimateOfStart;
    }

    void expanding(int distance) override {
        keepTraceLimits(trace_, run_, children_);
        if (distance == 0) {
            beginRound();
        }
        path_.resize(distance + 1);
        const int entry = distance == 0 ? firstOfRound_ : path_[distance - 1].takeNext();
        path_.back() = {entry, {}};
        trace_.expansions.push_back({entry, {}});
        trace_.entries[entry].removedAt = step();
    }

    void generated(Move move, int estimate, ChildFate fate) override {
        ++children_;
        const int parent = trace_.entries[path_.back().entry].state;
        Arrangement arrangement = trace_.states[parent].arrangement;
        run_.rules().apply(arrangement, move);
        const int number = numberOf(arrangement);
        std::vector<SearchTrace::Child>& children = trace_.expansions.back().children;
        if (fate == ChildFate::OnPath) {
            const auto ancestor = std::ranges::find(
                path_, number, [this](const Level& level) { return trace_.stateOf(level.entry).number; });
            const SearchTrace::FrontierEntry& way = trace_.entries[ancestor->entry];
            children.push_back({move, fate, way.state, way.distance});
            return;
        }
        const auto state = static_cast<int>(trace_.states.size());
        const auto distance = static_cast<int>(path_.size());
        const bool isDeadEnd = endsPlay(run_.rules(), arrangement);
        trace_.states.push_back({Direction::Forward, number, std::move(arrangement), estimate, isDeadEnd});
        children.push_back({move, fate, state});
        trace_.entries.push_back({state, parent, distance, distance + estimate, step()});
        if (fate == ChildFate::OverBound) {
            trace_.entries.back().isOverBound = true;
            trace_.entries.back().removedAt = step();
        } else {
            path_.back().waiting.push_back(static_cast<int>(trace_.entries.size()) - 1);
        }
    }

    void reachedGoal() override {
        trace_.entries.back().removedAt = step();
        trace_.expansions.back().children.back().twin = SearchTrace::rootOf(Direction::Backward);
        std::vector<int> states(path_.size() + 1, trace_.entries.back().state);
        std::ranges::transform(path_, states.begin(),
                               [this](const Level& level) { return trace_.entries[level.entry].state; });
        trace_.solutions.push_back({step(), run_.bestPlan(), std::move(states)});
    }

private:
    static constexpr int start = 0;

    struct Level {
        int entry = 0;
        std::vector<int> waiting;
        std::size_t taken = 0;

        int takeNext() { return waiting[taken++]; }
    };

    [[nodiscard]] int step() const { return static_cast<int>(trace_.expansions.size()); }

    void beginRound() {
        if (!trace_.rounds.empty()) {
            for (SearchTrace::FrontierEntry& entry : std::span(trace_.entries).subspan(firstOfRound_)) {
                entry.outdatedAt = step() + 1;
            }
            firstOfRound_ = static_cast<int>(trace_.entries.size());
            trace_.entries.push_back(
                {start, SearchTrace::none, 0, trace_.states[start].estimate, step() + 1});
        }
        trace_.rounds.push_back({step() + 1, bound_});
    }

    int numberOf(Arrangement labels) {
        for (Stack& stack : labels) {
            std::ranges::transform(stack, stack.begin(),
                                   [this](ObjectId object) { return run_.rules().labelOf(object); });
        }
        return numbers_.try_emplace(std::move(labels), static_cast<int>(numbers_.size())).first->second;
    }

    SearchTrace& trace_;
    Run& run_;
    std::map<Arrangement, int> numbers_;
    std::vector<Level> path_;
    int firstOfRound_ = 0; ///< An entry.
    int bound_ = 0;
    int children_ = 0;
};

/// The order of two entries never depends on the others, so one pass through the search's own queue ranks
/// them for every step.
std::vector<int> rankEntries(const SearchTrace& trace) {
    std::vector<int> order(trace.entries.size());
    std::iota(order.begin(), order.end(), 0);
    if (trace.kind.hasRounds()) {
        std::ranges::stable_sort(order, std::greater(),
                                 [&trace](int entry) { return trace.entries[entry].addedAt; });
    } else if (trace.kind.takesHeuristic()) {
        BucketQueue queue(trace.kind.isGreedy() ? std::nullopt : std::optional(trace.options.weight),
                          *std::pmr::new_delete_resource());
        for (const int entry : order) {
            queue.push(entry, trace.entries[entry].distance, trace.stateOf(entry).estimate);
        }
        std::ranges::generate(order, [&queue] { return static_cast<int>(queue.pop().node); });
    }
    return order;
}

void watchSearch(SearchTrace& trace, Run& run, TraceWriter& writer) {
    const SearchKind& kind = trace.kind;
    if (kind.hasRounds()) {
        RoundWriter rounds(trace, run);
        observeIdaStar(run, rounds);
    } else if (kind.takesHeuristic()) {
        observeBestFirst(run,
                         kind.isGreedy()     ? BestFirst::Greedy
                         : kind.fromBothEnds ? BestFirst::Bhpa
                                             : BestFirst::AStar,
                         writer);
    } else {
        observeBreadthFirst(run, kind.fromBothEnds, writer);
    }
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
    if (!kind->takesHeuristic() || options.heuristic != ownId) {
        // The record ends at the same step on every machine.
        trace.options.timeLimitSeconds = std::numeric_limits<double>::infinity();
    }
    if (!kind->takesWeight()) {
        trace.options.weight = 1;
    }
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
        watchSearch(trace, run, writer);
        trace.ending = trace.solutions.empty() ? SearchTrace::Ending::Exhausted : SearchTrace::Ending::Solved;
    } catch (const Interruption& interruption) {
        if (!interruption.reason.empty()) {
            throw OwnCodeError(interruption.reason);
        }
        if (interruption.cause == Status::TimeLimit) {
            throw OwnCodeError("the heuristic " + options.ownHeuristic->name +
                               " did not get through one step in " +
                               shortestDigits(options.timeLimitSeconds / 2) + " s");
        }
        trace.ending = SearchTrace::Ending::CutShort;
    }
    trace.isProven = !trace.solutions.empty() && run.isProven();
    trace.entriesByTurn = rankEntries(trace);
    return trace;
}

} // namespace poppush
