#include "core/teaching/heuristic_check.h"

#include "core/heuristics/estimator.h"
#include "core/heuristics/heuristic.h"
#include "core/runtime/run.h"

#include <algorithm>
#include <deque>
#include <unordered_map>
#include <utility>

namespace poppush {
namespace {

/// The states that have been reached, and the moves between them. Unlike a search, it keeps apart objects
/// that only the goal treats alike, since the heuristic may not.
class StateGraph {
public:
    StateGraph(Run& run, BatchEstimator estimator)
        : run_(run), estimator_(std::move(estimator)), firstCopy_(firstCopies(run.instance())),
          nextCopy_(firstCopy_.size()), numbers_(&run.memory()), states_(&run.memory()),
          arcs_(&run.memory()) {
        std::vector<ObjectId> last(firstCopy_.size());
        for (ObjectId object = 0; object < std::ssize(firstCopy_); ++object) {
            const ObjectId first = firstCopy_[object];
            nextCopy_[first == object ? object : last[first]] = object;
            last[first] = object;
        }
    }

    [[nodiscard]] std::int64_t size() const { return std::ssize(states_); }
    [[nodiscard]] std::int64_t estimated() const { return estimated_; }

    /// Its number.
    int add(const Arrangement& arrangement) {
        Key key(&run_.memory());
        for (const Stack& stack : arrangement) {
            for (const ObjectId object : stack) {
                key.push_back(static_cast<char16_t>(firstCopy_[object]));
            }
            key.push_back(endOfStack);
        }
        if (const auto known = numbers_.find(key); known != numbers_.end()) {
            return known->second;
        }
        const auto added = numbers_.emplace(std::move(key), static_cast<int>(states_.size())).first;
        states_.push_back({&added->first, notAsked, run_.rules().isGoal(arrangement) ? 0 : unknown});
        unestimated_.push_back(arrangement);
        // Batches grow, so that a slow heuristic loses little of its work when the time is up.
        if (std::ssize(unestimated_) > std::min(estimated_ / 8, largestBatch)) {
            estimateRest();
        }
        run_.checkpoint();
        return added->second;
    }

    void estimateRest() {
        for (const double estimate : estimator_(unestimated_)) {
            states_[estimated_++].estimate = estimate;
        }
        unestimated_.clear();
    }

    /// False if none was left.
    bool expandNext() {
        if (expanded_ == size()) {
            return false;
        }
        const Arrangement arrangement = arrangementOf(expanded_);
        Arrangement after;
        for (const Move move : run_.rules().legalMoves(arrangement)) {
            after = arrangement;
            run_.rules().apply(after, move);
            const int child = add(after);
            arcs_.push_back({expanded_, states_[child].lastArcIn, move});
            states_[child].lastArcIn = std::ssize(arcs_) - 1;
        }
        ++expanded_;
        return true;
    }

    /// Goes back from the goals, so that the first fault of each sort is the nearest.
    void judge(HeuristicCheck& check) {
        std::vector<int> order;
        for (int state = 0; state < size(); ++state) {
            if (states_[state].movesLeft == 0) {
                order.push_back(state);
            }
        }
        for (std::size_t next = 0; next < order.size(); ++next) {
            const State& state = states_[order[next]];
            if (!check.overestimate && state.estimate > state.movesLeft + estimateTolerance) {
                check.overestimate = {arrangementOf(order[next]), state.estimate, state.movesLeft};
            }
            for (std::int64_t arc = state.lastArcIn; arc >= 0; arc = arcs_[arc].earlier) {
                if (int& movesLeft = states_[arcs_[arc].from].movesLeft; movesLeft == unknown) {
                    movesLeft = state.movesLeft + 1;
                    order.push_back(arcs_[arc].from);
                }
            }
        }
        check.drop = nearestDrop(check.complete);
    }

private:
    using Key = std::pmr::u16string;
    static constexpr std::int64_t largestBatch = 256;
    /// It fails every comparison, and so is never a fault.
    static constexpr double notAsked = std::numeric_limits<double>::quiet_NaN();
    static constexpr char16_t endOfStack = 0xFFFF;
    static constexpr int unknown = std::numeric_limits<int>::max();

    struct State {
        const Key* key;
        double estimate;
        int movesLeft;
        std::int64_t lastArcIn = -1;
    };

    struct Arc {
        int from;
        std::int64_t earlier; ///< Into the same state.
        Move move;
    };

    [[nodiscard]] Arrangement arrangementOf(int state) const {
        std::vector<ObjectId> unused = firstCopy_;
        Arrangement arrangement(run_.rules().stackCount());
        auto stack = arrangement.begin();
        for (const char16_t first : *states_[state].key) {
            if (first == endOfStack) {
                ++stack;
            } else {
                stack->push_back(std::exchange(unused[first], nextCopy_[unused[first]]));
            }
        }
        return arrangement;
    }

    [[nodiscard]] std::optional<EstimateDrop> nearestDrop(bool isComplete) const {
        std::optional<EstimateDrop> drop;
        int nearest = unknown;
        for (const State& state : states_) {
            for (std::int64_t arc = state.lastArcIn; arc >= 0; arc = arcs_[arc].earlier) {
                const State& parent = states_[arcs_[arc].from];
                if (parent.estimate > state.estimate + 1 + estimateTolerance &&
                    (!drop || parent.movesLeft < nearest)) {
                    drop = {arrangementOf(arcs_[arc].from), arcs_[arc].move, parent.estimate, state.estimate};
                    nearest = parent.movesLeft;
                }
            }
        }
        if (drop && isComplete && nearest != unknown) {
            drop->movesLeft = nearest;
        }
        return drop;
    }

    Run& run_;
    BatchEstimator estimator_;
    std::vector<Arrangement> unestimated_; ///< Of the last states.
    std::int64_t estimated_ = 0;
    std::vector<ObjectId> firstCopy_;
    std::vector<ObjectId> nextCopy_;
    std::pmr::unordered_map<Key, int> numbers_;
    std::pmr::deque<State> states_;
    std::pmr::deque<Arc> arcs_;
    int expanded_ = 0;
};

SolveOptions briefSearchWithin(const SolveOptions& options) {
    return {.timeLimitSeconds = std::min(0.25, options.timeLimitSeconds / 10),
            .memoryLimitMegabytes = options.memoryLimitMegabytes,
            .threads = 1};
}

/// A walk from the start may never come near the goal, and only there can it tell the moves left. So it
/// begins at the end of a plan. Moves that cannot be taken back need the rest of the plan as well.
std::vector<Arrangement> originsOf(const Run& run, const std::stop_token& stop) {
    constexpr std::size_t mostOrigins = 100;
    const Plan plan = solve(run.instance(), briefSearchWithin(run.options()), stop).plan;
    const std::size_t kept = run.rules().offers({Property::ReversibleMoves}) ? 1 : mostOrigins;
    Arrangement arrangement = openingOf(run.instance());
    std::vector<Arrangement> origins(kept > 1 || plan.empty() ? 1 : 0, arrangement);
    for (std::size_t move = 0; move < plan.size(); ++move) {
        run.rules().apply(arrangement, plan[move]);
        if (move + kept >= plan.size()) {
            origins.push_back(arrangement);
        }
    }
    std::ranges::reverse(origins);
    return origins;
}

} // namespace

HeuristicCheck checkHeuristic(const Instance& instance, const SolveOptions& options,
                              const std::stop_token& stop,
                              const std::function<void(std::int64_t)>& onStates) {
    validate(options);
    validate(instance);
    HeuristicCheck check;
    Run run(instance, options, stop, [&](const Progress&) {
        if (onStates) {
            onStates(check.states);
        }
    });
    std::optional<StateGraph> graph;
    try {
        graph.emplace(run, startBatchEstimator(instance, options, [&run] { run.checkpoint(); }));
        for (const Arrangement& origin : originsOf(run, stop)) {
            graph->add(origin);
        }
        while (graph->expandNext()) {
            check.states = graph->estimated();
        }
        graph->estimateRest();
        check.complete = true;
    } catch (const Interruption& interruption) {
        check.stoppedBy = interruption.cause;
        check.reason = interruption.reason;
    } catch (const OwnCodeError& error) {
        check.stoppedBy = Status::Failed;
        check.reason = error.what();
    }
    if (graph) {
        check.states = graph->estimated();
        graph->judge(check);
    }
    if (check.overestimate && !check.complete && check.overestimate->movesLeft > 1) {
        const SolveResult rest =
            solve(restartedAt(instance, check.overestimate->arrangement), briefSearchWithin(options), stop);
        int& movesLeft = check.overestimate->movesLeft;
        movesLeft = rest.status == Status::Solved ? std::min(movesLeft, static_cast<int>(rest.plan.size()))
                                                  : movesLeft;
        check.overestimate->isProven = rest.lowerBound == movesLeft;
    }
    if (check.complete || check.overestimate) {
        check.admissible = !check.overestimate;
    }
    if (check.complete || check.overestimate || check.drop) {
        check.consistent = !check.overestimate && !check.drop;
    }
    return check;
}

std::vector<HeuristicTrial> tryHeuristics(const Instance& instance, const SolveOptions& options,
                                          const std::stop_token& stop, const ProgressCallback& onProgress) {
    std::vector<HeuristicTrial> trials{{options, {}}};
    const Rules rules(instance);
    for (const HeuristicInfo& heuristic : heuristics()) {
        if (heuristic.id != options.heuristic && rules.offers(findHeuristic(heuristic.id).needs)) {
            trials.push_back({{.heuristic = std::string(heuristic.id),
                               .memoryLimitMegabytes = options.memoryLimitMegabytes},
                              {}});
        }
    }
    for (HeuristicTrial& trial : trials) {
        // The heuristic in question is the slowest to ask, so it has half of the time.
        const double share = &trial == &trials.front() ? 0.5 : 0.5 / static_cast<double>(trials.size() - 1);
        trial.options.solver = "astar";
        trial.options.weight = 1;
        trial.options.timeLimitSeconds = options.timeLimitSeconds * share;
        trial.result = solve(instance, trial.options, stop, onProgress);
    }
    return trials;
}

} // namespace poppush
