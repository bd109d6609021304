#include "core/search/two_trees.h"

namespace poppush {
namespace {

/// A child costs time in step with the board's size.
constexpr int slotsBetweenCheckpoints = 4096;

} // namespace

TwoTrees::TwoTrees(const Problem& problem, Run& run)
    : run_(run), packing_(problem),
      trees_{SearchTree(packing_, problem.start, run), SearchTree(packing_, problem.goal, run)},
      board_(problem.start), childStates_(static_cast<std::size_t>(batchSize) * packing_.wordCount()),
      childrenBetweenCheckpoints_(slotsBetweenCheckpoints / board_.slotCount()) {
    if (problem.start == problem.goal) {
        run.offerPlan({});
    }
}

void TwoTrees::meet(Direction direction, NodeId node, NodeId twin) {
    if (direction == Direction::Backward) {
        std::swap(node, twin);
    }
    if (trees_.forward.distance(node) + trees_.backward.distance(twin) < run_.bestLength()) {
        handInCounts();
        run_.offerPlan(joinedPlan(trees_.forward, node, trees_.backward, twin));
    }
}

void TwoTrees::handInCounts() {
    run_.countWork(std::exchange(expanded_, 0), std::exchange(generated_, 0));
    run_.setSize(frontierSize_, std::int64_t{trees_.forward.size()} + trees_.backward.size());
}

} // namespace poppush
