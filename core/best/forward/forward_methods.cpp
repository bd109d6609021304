#include "core/best/forward/forward_methods.h"

#include "core/best/forward/forward_tree.h"
#include "core/search/bucket_queue.h"

#include <algorithm>

namespace poppush {
namespace {

using TreePurpose = ForwardTree::Purpose;

/// Short at first, so that whichever method can end a small search soon has its turn.
std::int64_t endOfForwardTurn(const ForwardTree& tree) {
    return tree.work() + std::clamp<std::int64_t>(tree.work() / 2, 100, 2000);
}

/// A* for a proof. For plans it is greedy, and leaves once there is one.
template <TreePurpose Purpose>
class ForwardBestFirst final : public Method {
public:
    ForwardBestFirst(Workers& /*workers*/, Run& run) : run_(run), frontier_(proves ? 1 : 4, run.memory()) {}

    std::int64_t takeTurn() override {
        if (!tree_) {
            tree_.emplace(run_, Purpose);
            frontier_.push(SearchTree::root, 0, 0);
        }
        const std::int64_t before = tree_->work();
        for (const std::int64_t end = endOfForwardTurn(*tree_); tree_->work() < end && !isOver();) {
            expandBest();
        }
        if (proves) {
            run_.setSize(frontier_.size(), tree_->size());
        }
        return tree_->work() - before;
    }

    /// A proof that is far off only raises the bound a little, and the time is better spent on the plan.
    [[nodiscard]] double share() const override {
        if (!run_.hasPlan()) {
            return 1;
        }
        const int gap = run_.bestLength() - run_.lowerBound();
        return !proves ? 0 : gap <= 3 ? 2 : gap <= 6 ? 0.7 : 0.1;
    }

private:
    static constexpr bool proves = Purpose == TreePurpose::Proof;

    [[nodiscard]] bool isOver() const { return run_.isProven() || (!proves && run_.hasPlan()); }

    void expandBest() {
        if (const BucketQueue::QueuedNode best = frontier_.pop();
            best.distance == tree_->distance(best.node)) {
            for (const ForwardTree::Child& child : tree_->expand(best.node)) {
                frontier_.push(child.node, child.distance, child.estimate);
            }
        }
        if (frontier_.empty() && (proves || !run_.hasPlan())) {
            run_.markExhausted();
        } else if (proves) {
            run_.raiseLowerBound(frontier_.leastUnweighted());
        }
    }

    Run& run_;
    std::optional<ForwardTree> tree_;
    BucketQueue frontier_;
};

class ForwardBeam final : public Method {
public:
    ForwardBeam(Workers& /*workers*/, Run& run) : run_(run), layer_(&run.memory()), next_(&run.memory()) {}

    std::int64_t takeTurn() override {
        if (!tree_) {
            tree_.emplace(run_, TreePurpose::Plans);
            layer_.assign(1, {});
            hasDropped_ = false;
        }
        const std::int64_t before = tree_->work();
        for (const std::int64_t end = endOfForwardTurn(*tree_); tree_->work() < end && !layer_.empty();) {
            const std::span<const ForwardTree::Child> children = tree_->expand(layer_.back().node);
            next_.insert(next_.end(), children.begin(), children.end());
            layer_.pop_back();
            if (layer_.empty()) {
                beginLayer();
            }
        }
        const std::int64_t work = tree_->work() - before;
        if (layer_.empty()) {
            tree_.reset();
            width_ = hasDropped_ ? 2 * width_ : widest + 1;
        }
        return work;
    }

    [[nodiscard]] double share() const override { return width_ > widest ? 0 : run_.hasPlan() ? 0.2 : 1; }
    [[nodiscard]] std::int64_t firstTurnWork() const override { return 100; }

private:
    static constexpr int widest = 1 << 20;

    void beginLayer() {
        // With no plan to beat, a narrow beam could wander for ever.
        const bool isLost =
            !next_.empty() && next_.front().distance > 10 * run_.problem().objectCount + width_;
        const auto kept = isLost ? 0 : std::min<std::ptrdiff_t>(std::ssize(next_), width_);
        hasDropped_ = hasDropped_ || kept < std::ssize(next_);
        std::ranges::partial_sort(next_, next_.begin() + kept, {}, [](const ForwardTree::Child& child) {
            return std::pair(child.estimate, child.node);
        });
        layer_.assign(next_.rend() - kept, next_.rend());
        next_.clear();
    }

    Run& run_;
    std::optional<ForwardTree> tree_;
    std::pmr::vector<ForwardTree::Child> layer_; ///< The best last.
    std::pmr::vector<ForwardTree::Child> next_;
    int width_ = 2;
    bool hasDropped_ = false;
};

constexpr MethodKind forwardGreedy{"greedy", {}, false, startMethod<ForwardBestFirst<TreePurpose::Plans>>};
constexpr MethodKind forwardProof{"A*", {}, false, startMethod<ForwardBestFirst<TreePurpose::Proof>>};
constexpr MethodKind forwardBeam{"forward beam", {}, false, startMethod<ForwardBeam>};

} // namespace

std::vector<MethodKind> forwardMethodsFor(const Problem& problem, bool untilPlan) {
    // Past this, free stacking gives so many moves that no search gets far.
    constexpr int mostFreeObjects = 150;
    if (untilPlan ||
        (problem.rules.offers({Property::FreeStacking}) && problem.objectCount > mostFreeObjects)) {
        return {forwardGreedy};
    }
    return lastResortsFor(problem);
}

std::vector<MethodKind> lastResortsFor(const Problem& /*problem*/) {
    return {forwardGreedy, forwardProof, forwardBeam};
}

} // namespace poppush
