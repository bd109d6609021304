#include "core/search/best_first.h"

#include "core/heuristics/heuristic.h"
#include "core/search/bucket_queue.h"
#include "core/search/two_trees.h"

#ifdef __GNUC__
#define POPPUSH_ALWAYS_INLINE [[gnu::always_inline]]
#else
#define POPPUSH_ALWAYS_INLINE
#endif

namespace poppush {
namespace {

template <class Observer>
class BestFirstSearch {
public:
    BestFirstSearch(Run& run, bool fromBothEnds, Observer& observer)
        : run_(run), observer_(observer), fromBothEnds_(fromBothEnds),
          heuristic_(findHeuristic(run.options().heuristic, run.rules())), problem_(run.problem()),
          targets_{Target(problem_, problem_.goal), Target(problem_, problem_.start)},
          frontiers_{BucketQueue(run.options().weight, run.memory()),
                     BucketQueue(run.options().weight, run.memory())},
          trees_(run) {
        open(Direction::Forward, SearchTree::root, problem_.start);
        if (fromBothEnds) {
            open(Direction::Backward, SearchTree::root, problem_.goal);
        }
    }

    void search() {
        while (!isFinished(Direction::Forward) && !(fromBothEnds_ && isFinished(Direction::Backward))) {
            const bool backward = fromBothEnds_ && frontiers_.backward.size() < frontiers_.forward.size();
            expandBest(backward ? Direction::Backward : Direction::Forward);
            trees_.setFrontierSize(frontiers_.forward.size() + frontiers_.backward.size());
        }
    }

private:
    /// Left to choose, GCC makes this a call for each child, which adds a fiftieth to the instructions.
    POPPUSH_ALWAYS_INLINE void open(Direction side, NodeId node, const Board& board) {
        const int estimate = heuristic_.evaluate(board, targets_[side], {}).moves;
        const int distance = trees_.tree(side).distance(node);
        frontiers_[side].push(node, distance, estimate);
        observer_.queued(side, node, estimate, frontiers_[side].priorityOf(distance, estimate));
    }

    void expandBest(Direction side) {
        const BucketQueue::QueuedNode best = frontiers_[side].pop();
        if (best.distance == trees_.tree(side).distance(best.node)) {
            trees_.expand(side, best.node, observer_,
                          [&](NodeId child, const Board& board) { open(side, child, board); });
        } else {
            observer_.dropped(side, best.node, best.distance);
        }
    }

    bool isFinished(Direction side) {
        const BucketQueue& frontier = frontiers_[side];
        // With reopening, a shortest plan not yet found has a node in the frontier at its true distance.
        if (frontier.empty() && (heuristic_.info.admissible || !run_.hasPlan())) {
            run_.markExhausted();
        } else if (heuristic_.info.admissible) {
            run_.raiseLowerBound(frontier.leastUnweighted());
        }
        return frontier.empty() || run_.bestLength() <= frontier.leastPriority();
    }

    Run& run_;
    Observer& observer_;
    bool fromBothEnds_;
    const Heuristic& heuristic_;
    const Problem& problem_;
    BothWays<Target> targets_;
    BothWays<BucketQueue> frontiers_;
    TwoTrees trees_;
};

} // namespace

void aStar(Run& run) {
    NoObserver nobody;
    BestFirstSearch(run, false, nobody).search();
}

void bhpa(Run& run) {
    NoObserver nobody;
    BestFirstSearch(run, true, nobody).search();
}

void observeBestFirst(Run& run, bool fromBothEnds, SearchObserver& observer) {
    BestFirstSearch(run, fromBothEnds, observer).search();
}

} // namespace poppush

#undef POPPUSH_ALWAYS_INLINE
