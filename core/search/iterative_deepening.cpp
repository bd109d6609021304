#include "core/search/iterative_deepening.h"

#include "core/search/guide.h"

#include <algorithm>
#include <utility>

namespace poppush {
namespace {

class IterativeDeepening {
public:
    IterativeDeepening(Run& run, DeepeningObserver* observer)
        : run_(run), rules_(run.rules()), observer_(observer), guide_(run), child_(run.problem().start) {}
    IterativeDeepening(const IterativeDeepening&) = delete;
    IterativeDeepening& operator=(const IterativeDeepening&) = delete;
    ~IterativeDeepening() { reportCounts(); }

    void search() {
        const int estimate = guide_.estimate(child_);
        if (rules_.isGoal(child_)) {
            run_.offerPlan({});
        }
        for (bound_ = estimate; !run_.hasPlan(); bound_ = nextBound_) {
            if (bound_ == Run::noPlan) {
                run_.markExhausted();
                return;
            }
            if (guide_.isAdmissible()) {
                run_.raiseLowerBound(bound_);
            }
            if (observer_ != nullptr) {
                observer_->iterationBegins(bound_, estimate);
            }
            iterate(estimate);
        }
    }

private:
    struct Step {
        Move move;
        int estimate = 0;
    };

    struct Node {
        Board board;
        Step step;                 ///< That led here.
        std::vector<Step> waiting; ///< Its children within the bound, the next one last.
    };

    void iterate(int estimateOfStart) {
        nextBound_ = Run::noPlan;
        child_ = run_.problem().start;
        expand(0, {{-1, -1}, estimateOfStart});
        for (int distance = 0; distance >= 0 && !run_.hasPlan();) {
            std::vector<Step>& waiting = path_[distance].waiting;
            if (waiting.empty()) {
                --distance;
                continue;
            }
            const Step step = waiting.back();
            waiting.pop_back();
            --frontier_;
            makeChild(distance, step.move);
            expand(++distance, step);
        }
    }

    void makeChild(int distance, Move move) {
        child_ = path_[distance].board;
        rules_.apply(child_, move);
    }

    /// Puts `child_` on the path, and generates its children.
    void expand(int distance, Step step) {
        if (distance == std::ssize(path_)) {
            const std::size_t bytes =
                path_.size() * (sizeof(Node) + child_.slotCount() * sizeof(Label)) + frontier_ * sizeof(Step);
            if (static_cast<std::int64_t>(bytes) > run_.memory().available()) {
                throw Interruption{Status::MemoryLimit};
            }
            path_.push_back({child_, {}, {}});
        }
        Node& node = path_[distance];
        node.board = child_;
        node.step = step;
        ++expanded_;
        if (observer_ != nullptr) {
            observer_->expanding(distance);
        }
        for (const Move move : rules_.legalMoves(node.board)) {
            // One object moved twice in a row could have gone there in one move, unless others left between.
            if ((move.from != step.move.to || rules_.hasExits()) && !run_.hasPlan()) {
                generate(distance, move);
            }
        }
        std::ranges::reverse(node.waiting);
    }

    void generate(int distance, Move move) {
        makeChild(distance, move);
        const Step step{move, guide_.estimate(child_)};
        const ChildFate fate = fateOfChild(distance + 1, step.estimate);
        if (observer_ != nullptr) {
            observer_->generated(move, step.estimate, fate);
        }
        const bool mayBeGoal = step.estimate == 0 || !guide_.isAdmissible();
        if (fate == ChildFate::New && mayBeGoal && rules_.isGoal(child_)) {
            offerPlanEndingWith(distance, move);
        } else if (fate == ChildFate::New) {
            path_[distance].waiting.push_back(step);
            ++frontier_;
        } else if (fate == ChildFate::OverBound) {
            nextBound_ = std::min(nextBound_, distance + 1 + step.estimate);
        }
        constexpr int boardSlotsBetweenCheckpoints = 4096;
        if (++generated_ * child_.slotCount() >= boardSlotsBetweenCheckpoints) {
            reportCounts();
            run_.checkpoint();
        }
    }

    void offerPlanEndingWith(int distance, Move move) {
        Plan plan(distance + 1, move);
        std::transform(path_.begin() + 1, path_.begin() + distance + 1, plan.begin(),
                       [](const Node& node) { return node.step.move; });
        run_.offerPlan(std::move(plan));
        if (observer_ != nullptr) {
            observer_->reachedGoal();
        }
    }

    [[nodiscard]] ChildFate fateOfChild(int distance, int estimate) const {
        if (std::any_of(path_.begin(), path_.begin() + distance,
                        [&](const Node& node) { return node.board == child_; })) {
            return ChildFate::OnPath;
        }
        return distance + estimate > bound_ ? ChildFate::OverBound : ChildFate::New;
    }

    void reportCounts() {
        run_.countWork(std::exchange(expanded_, 0), std::exchange(generated_, 0));
        run_.setSize(frontier_, std::ssize(path_));
    }

    Run& run_;
    const Rules& rules_;
    DeepeningObserver* observer_;
    Guide guide_;
    Board child_;
    std::vector<Node> path_; ///< It keeps its nodes when the search backs up, to use them again.
    int bound_ = 0;
    int nextBound_ = 0;
    int expanded_ = 0;
    int generated_ = 0;
    std::int64_t frontier_ = 0;
};

} // namespace

void idaStar(Run& run) {
    IterativeDeepening(run, nullptr).search();
}

void observeIdaStar(Run& run, DeepeningObserver& observer) {
    IterativeDeepening(run, &observer).search();
}

} // namespace poppush
