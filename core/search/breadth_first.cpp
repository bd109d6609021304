#include "core/search/breadth_first.h"

#include "core/search/two_trees.h"

namespace poppush {
namespace {

template <class Observer>
void searchByLayers(Run& run, bool fromBothEnds, Observer& observer) {
    TwoTrees trees(run);
    // Nodes are numbered as they are reached, so a tree is its own queue.
    BothWays<NodeId> next{SearchTree::root, SearchTree::root};
    const auto waiting = [&](Direction side) { return std::int64_t{trees.tree(side).size() - next[side]}; };

    for (int layersDone = 0; !run.hasPlan(); ++layersDone) {
        // The trees have not met, so every plan is longer than their depths together.
        run.raiseLowerBound(layersDone + 1);
        const Direction side = fromBothEnds && waiting(Direction::Backward) < waiting(Direction::Forward)
                                   ? Direction::Backward
                                   : Direction::Forward;
        const NodeId layerEnd = trees.tree(side).size();
        if (next[side] == layerEnd) {
            run.markExhausted();
            return;
        }
        while (next[side] < layerEnd && !run.hasPlan()) {
            trees.expand(side, next[side]++, observer, [](NodeId, const Board&) {});
            trees.setFrontierSize(waiting(Direction::Forward) +
                                  (fromBothEnds ? waiting(Direction::Backward) : 0));
        }
    }
}

} // namespace

void breadthFirst(Run& run) {
    NoObserver nobody;
    searchByLayers(run, false, nobody);
}

void bidirectionalBreadthFirst(Run& run) {
    NoObserver nobody;
    searchByLayers(run, true, nobody);
}

void observeBreadthFirst(Run& run, bool fromBothEnds, SearchObserver& observer) {
    searchByLayers(run, fromBothEnds, observer);
}

} // namespace poppush
