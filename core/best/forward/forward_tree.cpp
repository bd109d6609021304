#include "core/best/forward/forward_tree.h"

#include <algorithm>

namespace poppush {

ForwardTree::ForwardTree(Run& run, Purpose purpose)
    : run_(run), purpose_(purpose), space_(run.problem()), board_(space_.ordered(run.problem().start)),
      child_(board_), tree_(space_.packing(), board_, run), state_(space_.packing().wordCount()) {}

std::span<const ForwardTree::Child> ForwardTree::expand(NodeId node) {
    space_.packing().unpack(tree_.state(node), board_);
    space_.listMoves(board_, moves_);
    spend(100 + 2 * board_.slotCount() + 2 * board_.stackCount() * board_.stackCount());
    children_.clear();
    for (const Move move : moves_) {
        child_ = board_;
        run_.rules().apply(child_, move);
        visit(node, move);
    }
    run_.countWork(1, std::ssize(moves_));
    return children_;
}

void ForwardTree::visit(NodeId parent, Move move) {
    const int objects = run_.problem().objectCount;
    const int distance = tree_.distance(parent) + 1;
    const Link link = makeLink(parent, distance, move);
    spend(120 + 4 * objects + 8 * board_.stackCount() + board_.slotCount() / 8);
    space_.pack(child_, state_.data());
    tree_.reserve(1);
    const auto [node, isNew] = tree_.insert(state_.data(), space_.packing().hash(state_.data()), link);
    if (!isNew) {
        if (purpose_ == Purpose::Plans || tree_.distance(node) <= distance) {
            return;
        }
        tree_.relink(node, link);
    }
    spend(200 + 15 * objects);
    const int bound = space_.bound(child_);
    if (distance + bound >= run_.bestLength()) {
        return;
    }
    if (bound == 0 && run_.rules().isGoal(child_)) {
        run_.offerPlan(planTo(node));
    } else {
        children_.push_back(
            {node, distance, purpose_ == Purpose::Proof ? bound : space_.rank(child_, bound)});
    }
}

void ForwardTree::spend(int nanoseconds) {
    constexpr int betweenCheckpoints = 300'000;
    nanoseconds_ += nanoseconds;
    if (nanoseconds_ >= nextCheckpoint_) {
        nextCheckpoint_ = nanoseconds_ + betweenCheckpoints;
        run_.checkpoint();
    }
}

/// The states have their stacks in another order than the real boards, so each move is found by trial.
Plan ForwardTree::planTo(NodeId node) {
    std::vector<NodeId> path;
    for (; node != SearchTree::root; node = tree_.link(node).parent) {
        path.push_back(node);
    }
    std::ranges::reverse(path);
    Plan plan;
    Board board = run_.problem().start;
    for (const NodeId next : path) {
        for (const Move move : run_.rules().legalMoves(board)) {
            spend(50 + 4 * run_.problem().objectCount);
            child_ = board;
            run_.rules().apply(child_, move);
            space_.pack(child_, state_.data());
            if (space_.packing().equal(state_.data(), tree_.state(next))) {
                plan.push_back(move);
                break;
            }
        }
        board = child_;
    }
    return plan;
}

} // namespace poppush
