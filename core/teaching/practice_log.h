// A student's moves, and what is proven of each.
//
// A move's cost is how much longer it makes the best possible finish: 1 + moves left after - moves left
// before. Every move can be taken back, so the cost is 0, 1 or 2. Bounds on the moves left are kept by
// arrangement, never by move number, so an answer that comes late cannot land on the wrong move. Neighbours
// differ by at most one move, which carries bounds along the path and often spares a search.
#pragma once

#include "core/model/rules.h"
#include "core/teaching/practice_route.h"

#include <poppush/solve.h>

#include <map>

namespace poppush {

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
    using Places = std::map<Arrangement, Knowledge>;

    [[nodiscard]] const Knowledge& at(int step) const { return path_[step]->second; }
    Places::iterator placeOf(const Arrangement& arrangement);
    void spread();

    Instance instance_;
    Rules rules_;
    bool isFeasible_;
    Places places_;
    std::vector<Places::iterator> path_; ///< One for each step.
    Plan moves_;
};

} // namespace poppush
