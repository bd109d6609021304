// A student's moves, and what is proven of each.
//
// A move's cost is how much longer it makes the best possible finish: 1 + moves left after - moves left
// before. Every move can be taken back, so the cost is 0, 1 or 2. Bounds on the moves left are kept by
// arrangement, never by move number, so an answer that comes late cannot land on the wrong move. Neighbours
// differ by at most one move, which carries bounds along the path and often spares a search.
#pragma once

#include "core/model/rules.h"

#include <poppush/solve.h>

#include <map>
#include <memory>

namespace poppush {

/// A plan that is cheap to copy, to follow and to extend at the front. The arrangements that a student visits
/// lie next to one another, so their best plans share all but their first few moves.
class PracticeRoute {
public:
    explicit PracticeRoute(Plan plan = {}) : shared_(std::make_shared<const Plan>(std::move(plan))) {}

    [[nodiscard]] int length() const { return static_cast<int>(lead_.size() + shared_->size()) - made_; }
    /// The route must not be empty.
    [[nodiscard]] Move first() const { return lead_.empty() ? (*shared_)[made_] : lead_.back(); }
    [[nodiscard]] bool beginsWith(Move move) const { return length() > 0 && first() == move; }

    [[nodiscard]] Plan plan() const {
        Plan whole(lead_.rbegin(), lead_.rend());
        whole.insert(whole.end(), shared_->begin() + made_, shared_->end());
        return whole;
    }

    /// The route from where `move` leads: the rest of this one, or back and then all of it.
    [[nodiscard]] PracticeRoute after(Move move) const {
        PracticeRoute next = *this;
        if (!beginsWith(move)) {
            next.lead_.push_back({move.to, move.from});
        } else if (lead_.empty()) {
            ++next.made_;
        } else {
            next.lead_.pop_back();
        }
        return next;
    }

private:
    Plan lead_; ///< Comes before the shared moves, last first.
    std::shared_ptr<const Plan> shared_;
    int made_ = 0;
};

/// Proven bounds on a number of moves.
struct MoveBounds {
    static constexpr int unbounded = 1 << 29;

    int least = 0;
    int most = unbounded;

    [[nodiscard]] bool isExact() const { return least == most; }
    [[nodiscard]] bool isBounded() const { return most < unbounded; }
    bool operator==(const MoveBounds&) const = default;
};

/// A `step` is the arrangement after so many moves, from 0 to length().
class PracticeLog {
public:
    /// All arrangements get a glance before any gets a thorough search, so that fast moves are not kept
    /// waiting.
    enum class Effort { None, Glance, Thorough };

    struct Question {
        Arrangement from;
        Effort effort = Effort::Glance;

        bool operator==(const Question&) const = default;
    };

    /// The instance must be valid. An impossible one raises no questions.
    explicit PracticeLog(Instance instance);
    PracticeLog(const PracticeLog&) = delete;
    PracticeLog& operator=(const PracticeLog&) = delete;

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const Rules& rules() const { return rules_; }
    [[nodiscard]] bool isFeasible() const { return isFeasible_; }
    [[nodiscard]] const Plan& moves() const { return moves_; }
    [[nodiscard]] int length() const { return static_cast<int>(moves_.size()); }
    [[nodiscard]] const Arrangement& arrangement() const { return path_.back()->first; }
    [[nodiscard]] bool isAtGoal() const { return movesLeft(length()).most == 0; }

    /// The move must be legal.
    void make(Move move);
    /// Of the last move. What was learnt stays.
    void takeBack();

    [[nodiscard]] MoveBounds movesLeft(int step) const;
    /// `index` counts from 0.
    [[nodiscard]] MoveBounds costOf(int index) const;
    /// The cost of all moves together.
    [[nodiscard]] MoveBounds extraMoves() const;
    /// Whether the move begins a plan as short as any found from where it was made.
    [[nodiscard]] bool keepsToBestFound(int index) const;
    /// The shortest way to the goal found so far.
    [[nodiscard]] const std::optional<PracticeRoute>& route(int step) const { return at(step).route; }

    /// Whether a search of at least this effort is still to come for the step.
    [[nodiscard]] bool awaits(int step, Effort effort) const;
    /// The search that is needed most; nothing when all are done.
    [[nodiscard]] std::optional<Question> nextQuestion() const;
    [[nodiscard]] Instance instanceFrom(const Arrangement& arrangement) const;
    [[nodiscard]] static SolveOptions optionsFor(Effort effort);
    /// In any order and at any time. A question whose search was cancelled is asked again.
    void answer(const Question& question, const SolveResult& result);
    /// For what was found elsewhere. `lowerBound` must be proven. A plan that fails its replay is ignored.
    void learn(const Arrangement& from, int lowerBound, const Plan& plan = {});

private:
    struct Knowledge {
        int lowerBound = 0;
        std::optional<PracticeRoute> route;
        Effort spent = Effort::None;

        /// From the arrangement that `move` leaves to come here. Returns whether anything was new.
        bool inherit(const Knowledge& neighbour, Move move);
    };
    using KnowledgeMap = std::map<Arrangement, Knowledge>;

    [[nodiscard]] const Knowledge& at(int step) const { return path_[step]->second; }
    KnowledgeMap::iterator findOrAdd(const Arrangement& arrangement);
    void propagateBounds();

    Instance instance_;
    Rules rules_;
    bool isFeasible_;
    KnowledgeMap knowledge_;
    std::vector<KnowledgeMap::iterator> path_; ///< One for each step.
    Plan moves_;
};

} // namespace poppush
