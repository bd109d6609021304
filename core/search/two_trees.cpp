#include "core/search/two_trees.h"

namespace poppush {
namespace {

/// A child costs time in step with the board's size.
constexpr int boardSlotsBetweenCheckpoints = 4096;

} // namespace

TwoTrees::TwoTrees(Run& run, bool reopens)
    : run_(run), rules_(run.rules()), packing_(run.problem()),
      trees_{SearchTree(packing_, run.problem().start, run), SearchTree(packing_, run.problem().goal, run)},
      board_(run.problem().start), child_(board_), goalIsOneBoard_(rules_.offers({Property::OneGoalState})),
      reopens_(reopens), childStates_(static_cast<std::size_t>(batchSize) * packing_.wordCount()),
      childrenBetweenCheckpoints_(boardSlotsBetweenCheckpoints / board_.slotCount()) {
    if (rules_.isGoal(board_)) {
        run.offerPlan({});
    }
}

void TwoTrees::packAfterExits(Word* state, Move move) {
    child_ = board_;
    rules_.apply(child_, move);
    packing_.copy(packing_.pack(child_).data(), state);
}

void TwoTrees::meet(Direction direction, NodeId node, NodeId twin) {
    if (direction == Direction::Backward) {
        std::swap(node, twin);
    }
    if (trees_.forward.distance(node) + trees_.backward.distance(twin) < run_.bestLength()) {
        reportCounts();
        run_.offerPlan(joinedPlan(trees_.forward, node, trees_.backward, twin));
    }
}

void TwoTrees::reportCounts() {
    run_.countWork(std::exchange(expanded_, 0), std::exchange(generated_, 0));
    run_.setSize(frontierSize_, std::int64_t{trees_.forward.size()} + trees_.backward.size());
}

} // namespace poppush
