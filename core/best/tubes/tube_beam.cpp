#include "core/best/tubes/tube_beam.h"

#include "core/best/forward/colour_bound.h"
#include "core/model/random_source.h"

#include <algorithm>
#include <unordered_set>

namespace poppush {
namespace {

/// A board that moves whole runs, and notes its moves.
class Tubes {
public:
    explicit Tubes(const Problem& problem)
        : rules_(problem.rules), board_(problem.start), bases_(board_.stackCount()),
          excess_(problem.labelCount + 1) {
        load(problem.start);
    }

    void load(const Board& board) {
        board_ = board;
        plan_.clear();
        for (int tube = 0; tube < board_.stackCount(); ++tube) {
            findBase(tube);
        }
    }
    void copyFrom(const Tubes& other) {
        board_ = other.board_;
        bases_ = other.bases_;
        plan_.clear();
    }

    [[nodiscard]] const Board& board() const { return board_; }
    [[nodiscard]] const Plan& plan() const { return plan_; }
    [[nodiscard]] bool isMixed(int tube) const { return bases_[tube] > 0; }

    /// Takes the top run off a mixed tube. After a failure the board is of no use.
    bool uncover(int tube) {
        pourOntoColour(tube);
        if (board_.height(tube) > bases_[tube]) {
            const int empty = freeATube();
            if (empty < 0) {
                return false;
            }
            pour({tube, empty});
        }
        findBase(tube);
        return true;
    }

    /// With no tube mixed: joins the tubes of each colour, and takes each colour home if it has one.
    void finish() {
        for (int from = 0; from < board_.stackCount(); ++from) {
            for (int to = 0; to < board_.stackCount() && board_.height(from) > 0; ++to) {
                if (to != from && board_.at(to, 0) == board_.at(from, 0) && isBetterHome(to, from)) {
                    pour({from, to});
                }
            }
        }
        for (int home = 0; home < board_.stackCount() && rules_.match() != Match::Anywhere; ++home) {
            if (!rules_.wanted(home).empty() && !isHome(home)) {
                if (const int empty = tubeWith(0); board_.height(home) > 0 && empty >= 0) {
                    pour({home, empty});
                }
                pour({tubeWith(rules_.wanted(home).front()), home});
            }
        }
    }

    struct Outlook {
        int tubesNeeded = 0; ///< Once all pure tubes are emptied that can be.
        std::uint64_t key = 0;
    };
    Outlook outlook() {
        Outlook result;
        countExcess();
        for (int tube = 0; tube < board_.stackCount(); ++tube) {
            result.tubesNeeded += isMixed(tube) ? 1 : 0;
            result.key = splitMix(result.key + splitMixStep + bases_[tube]);
        }
        result.tubesNeeded +=
            static_cast<int>(std::ranges::count_if(excess_, [](int balls) { return balls > 0; }));
        return result;
    }

private:
    void findBase(int tube) {
        int& base = bases_[tube];
        for (base = board_.height(tube); base > 0 && board_.at(tube, base - 1) == board_.top(tube);) {
            --base;
        }
    }

    [[nodiscard]] bool isHome(int tube) const {
        return rules_.match() != Match::Anywhere && !rules_.wanted(tube).empty() &&
               rules_.wanted(tube).front() == board_.at(tube, 0);
    }
    [[nodiscard]] bool isBetterHome(int one, int other) const {
        return std::pair(isHome(one), board_.height(one)) >= std::pair(isHome(other), board_.height(other));
    }

    /// The first with that colour at the bottom, or for 0 the first empty one. Otherwise -1.
    [[nodiscard]] int tubeWith(Label colour) const {
        for (int tube = 0; tube < board_.stackCount(); ++tube) {
            if (board_.at(tube, 0) == colour) {
                return tube;
            }
        }
        return -1;
    }

    /// As much of the top run as the rules let.
    void pour(Move move) {
        while (board_.height(move.from) > bases_[move.from] && rules_.canDrop(board_, move)) {
            board_.apply(move);
            plan_.push_back(move);
        }
    }

    /// Pure tubes first, where the balls may well stay.
    void pourOntoColour(int from) {
        for (const bool mixed : {false, true}) {
            for (int to = 0; to < board_.stackCount() && board_.height(from) > bases_[from]; ++to) {
                if (isMixed(to) == mixed && board_.height(to) > 0) {
                    pour({from, to});
                }
            }
        }
    }

    /// For each colour, its balls in pure tubes less the room for it on mixed ones.
    void countExcess() {
        std::ranges::fill(excess_, 0);
        for (int tube = 0; tube < board_.stackCount(); ++tube) {
            if (board_.height(tube) > 0) {
                excess_[board_.top(tube)] += isMixed(tube) ? -rules_.room(board_, tube) : board_.height(tube);
            }
        }
    }

    /// An empty tube, made so in the fewest moves. Otherwise -1.
    int freeATube() {
        if (const int empty = tubeWith(0); empty >= 0) {
            return empty;
        }
        countExcess();
        for (int tube = 0; tube < board_.stackCount(); ++tube) {
            // Another pure tube of a colour has room for all of it.
            excess_[board_.top(tube)] -= isMixed(tube) ? 0 : rules_.capacity(tube);
        }
        int best = -1;
        for (int tube = 0; tube < board_.stackCount(); ++tube) {
            if (!isMixed(tube) && excess_[board_.top(tube)] + rules_.capacity(tube) <= 0 &&
                (best < 0 || board_.height(tube) < board_.height(best))) {
                best = tube;
            }
        }
        if (best >= 0) {
            pourOntoColour(best);
        }
        return best;
    }

    const Rules& rules_;
    Board board_;
    std::vector<int> bases_; ///< The height under each tube's top run.
    std::vector<int> excess_;
    Plan plan_;
};

class TubeBeam final : public Method {
public:
    TubeBeam(Workers& /*workers*/, Run& run)
        : run_(run), parent_(run.problem()), child_(run.problem()), steps_(&run.memory()) {}

    /// One layer.
    std::int64_t takeTurn() override {
        if (layer_.empty()) {
            layer_.push_back({run_.problem().start, -1, 0});
            steps_.clear();
            hasDropped_ = false;
        }
        std::pmr::vector<Candidate> candidates(&run_.memory());
        const std::int64_t tried = listCandidates(candidates);
        if (tried == 0) {
            offerPlanThrough(layer_.front().step);
        }
        layer_ = bestOf(candidates);
        if (layer_.empty()) {
            width_ *= 2;
            // The boards of two layers do not come from the run's memory, so they must stay a small part of
            // it.
            const std::int64_t bytes =
                4 * width_ * (child_.board().slotCount() + 2 * child_.board().stackCount() + 50);
            isOver_ = !hasDropped_ || 16 * bytes > run_.memory().available();
        }
        return 1 + tried * (150 + 8 * child_.board().stackCount() + child_.board().slotCount() / 8) / 1000;
    }

    [[nodiscard]] double share() const override { return isOver_ ? 0 : run_.hasPlan() ? 0.1 : 2; }
    [[nodiscard]] std::int64_t firstTurnWork() const override { return 100; }
    [[nodiscard]] bool grows() const override { return false; }

private:
    struct Step {
        int previous;
        int tube;
    };
    struct Node {
        Board board;
        int step;
        int moves;
    };
    struct Candidate {
        int score;
        int parent;
        int tube;
        std::uint64_t key;

        auto operator<=>(const Candidate&) const = default;
    };

    std::int64_t listCandidates(std::pmr::vector<Candidate>& candidates) {
        // Room counts for more until there is a plan.
        const int movesPerTube = run_.hasPlan() ? 2 : 8;
        std::int64_t tried = 0;
        for (int index = 0; index < std::ssize(layer_); ++index) {
            run_.checkpoint();
            parent_.load(layer_[index].board);
            for (int tube = 0; tube < parent_.board().stackCount(); ++tube) {
                if (!parent_.isMixed(tube)) {
                    continue;
                }
                ++tried;
                child_.copyFrom(parent_);
                if (child_.uncover(tube)) {
                    const Tubes::Outlook outlook = child_.outlook();
                    const int moves = layer_[index].moves + static_cast<int>(child_.plan().size());
                    candidates.push_back(
                        {movesPerTube * outlook.tubesNeeded + moves, index, tube, outlook.key});
                }
            }
        }
        return tried;
    }

    std::vector<Node> bestOf(std::pmr::vector<Candidate>& candidates) {
        std::ranges::make_heap(candidates, std::greater{});
        std::pmr::unordered_set<std::uint64_t> seen(&run_.memory());
        std::vector<Node> next;
        for (; !candidates.empty() && std::ssize(next) < width_; candidates.pop_back()) {
            std::ranges::pop_heap(candidates, std::greater{});
            if (const Candidate& best = candidates.back(); seen.insert(best.key).second) {
                run_.checkpoint();
                const Node& parent = layer_[best.parent];
                child_.load(parent.board);
                child_.uncover(best.tube);
                next.push_back({child_.board(), static_cast<int>(steps_.size()),
                                parent.moves + static_cast<int>(child_.plan().size())});
                steps_.push_back({parent.step, best.tube});
            }
        }
        hasDropped_ = hasDropped_ || !candidates.empty();
        return next;
    }

    void offerPlanThrough(int step) {
        std::vector<int> tubes;
        for (; step >= 0; step = steps_[step].previous) {
            tubes.push_back(steps_[step].tube);
        }
        std::ranges::reverse(tubes);
        child_.load(run_.problem().start);
        for (const int tube : tubes) {
            child_.uncover(tube);
        }
        child_.finish();
        if (run_.rules().isGoal(child_.board())) {
            run_.offerPlan(child_.plan());
        }
    }

    Run& run_;
    Tubes parent_;
    Tubes child_;
    std::vector<Node> layer_;
    std::pmr::vector<Step> steps_;
    std::int64_t width_ = 1;
    bool hasDropped_ = false;
    bool isOver_ = false;
};

} // namespace

bool isBallSort(const Problem& problem) {
    return problem.rules.rule() == Rule::Same && problem.rules.offers({Property::EqualDepths}) &&
           isColourSort(problem);
}

std::unique_ptr<Method> startTubeBeam(Workers& workers, Run& run) {
    return std::make_unique<TubeBeam>(workers, run);
}

} // namespace poppush
