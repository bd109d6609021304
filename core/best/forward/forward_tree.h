// What the forward searches share: the states that one has reached, and the step from a state to its
// children. Any plan that it meets goes to the run.
#pragma once

#include "core/best/forward/forward_space.h"
#include "core/search/search_tree.h"

namespace poppush {

class ForwardTree {
public:
    struct Child {
        NodeId node = SearchTree::root;
        int distance = 0;
        int estimate = 0;
    };
    enum class Purpose {
        Proof, ///< The estimate is a lower bound, and a state comes again if a shorter way to it is found.
        Plans  ///< The estimate is a rank, and each state comes once.
    };

    ForwardTree(Run& run, Purpose purpose);
    ForwardTree(const ForwardTree&) = delete;
    ForwardTree& operator=(const ForwardTree&) = delete;

    /// The children that may lead to a plan shorter than the run's best. They last until the next call.
    std::span<const Child> expand(NodeId node);

    [[nodiscard]] int distance(NodeId node) const { return tree_.distance(node); }
    [[nodiscard]] NodeId size() const { return tree_.size(); }
    /// So far, in counted microseconds.
    [[nodiscard]] std::int64_t work() const { return nanoseconds_ / 1000; }

private:
    void visit(NodeId parent, Move move);
    void spend(int nanoseconds);
    Plan planTo(NodeId node);

    Run& run_;
    Purpose purpose_;
    ForwardSpace space_;
    Board board_;
    Board child_;
    SearchTree tree_;
    std::vector<Word> state_;
    std::vector<Move> moves_;
    std::vector<Child> children_;
    std::int64_t nanoseconds_ = 0;
    std::int64_t nextCheckpoint_ = 0;
};

} // namespace poppush
