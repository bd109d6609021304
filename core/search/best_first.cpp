#include "core/search/best_first.h"

#include "core/search/bucket_queue.h"
#include "core/search/guide.h"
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
    BestFirstSearch(Run& run, BestFirst kind, Observer& observer)
        : run_(run), observer_(observer), fromBothEnds_(kind == BestFirst::Bhpa),
          isGreedy_(kind == BestFirst::Greedy), guide_(run),
          frontiers_{BucketQueue(weight(), run.memory()), BucketQueue(weight(), run.memory())},
          trees_(run, !isGreedy_) {
        open(Direction::Forward, SearchTree::root, run.problem().start);
        if (fromBothEnds_) {
            open(Direction::Backward, SearchTree::root, run.problem().goal);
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
    [[nodiscard]] std::optional<double> weight() const {
        return isGreedy_ ? std::nullopt : std::optional(run_.options().weight);
    }

    /// Left to choose, GCC makes this a call for each child, which adds a fiftieth to the instructions.
    POPPUSH_ALWAYS_INLINE void open(Direction side, NodeId node, const Board& board) {
        const int estimate = guide_.estimate(board, side);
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
        const bool boundsPlans = guide_.isAdmissible() && !isGreedy_;
        if (frontier.empty() && (boundsPlans || !run_.hasPlan())) {
            run_.markExhausted();
        } else if (boundsPlans) {
            run_.raiseLowerBound(frontier.leastUnweighted());
        }
        return frontier.empty() ||
               (isGreedy_ ? run_.hasPlan() : run_.bestLength() <= frontier.leastPriority());
    }

    Run& run_;
    Observer& observer_;
    bool fromBothEnds_;
    bool isGreedy_;
    Guide guide_;
    BothWays<BucketQueue> frontiers_;
    TwoTrees trees_;
};

} // namespace

void aStar(Run& run) {
    NoObserver nobody;
    BestFirstSearch(run, BestFirst::AStar, nobody).search();
}

void bhpa(Run& run) {
    NoObserver nobody;
    BestFirstSearch(run, BestFirst::Bhpa, nobody).search();
}

void greedy(Run& run) {
    NoObserver nobody;
    BestFirstSearch(run, BestFirst::Greedy, nobody).search();
}

void observeBestFirst(Run& run, BestFirst kind, SearchObserver& observer) {
    BestFirstSearch(run, kind, observer).search();
}

} // namespace poppush

#undef POPPUSH_ALWAYS_INLINE
