// A student's moves, and what is proven of each.
#pragma once

#include "core/analysis/distance_bounds.h"
#include "core/analysis/move_reasons.h"
#include "core/model/problem.h"

#include <poppush/solve.h>

namespace poppush {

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

    [[nodiscard]] const Instance& instance() const { return bounds_.instance(); }
    [[nodiscard]] const Rules& rules() const { return bounds_.rules(); }
    /// False only with a proof.
    [[nodiscard]] bool isFeasible() const { return !movesLeft(0).isDeadEnd(); }
    [[nodiscard]] const Plan& moves() const { return path_.moves; }
    [[nodiscard]] int length() const { return static_cast<int>(moves().size()); }
    [[nodiscard]] const Arrangement& arrangement() const { return path_.nodes.back()->first; }
    [[nodiscard]] bool isAtGoal() const { return movesLeft(length()).most == 0; }

    /// The first step from which it is proven that no plan exists.
    [[nodiscard]] std::optional<int> firstDeadEnd() const { return path_.firstDeadEnd(); }
    [[nodiscard]] const Arrangement& arrangementAt(int step) const { return path_.nodes[step]->first; }

    /// The move must be legal.
    void make(Move move);
    /// Of the last move. What was learnt stays.
    void takeBack() { path_.dropLastMove(); }

    [[nodiscard]] MoveBounds movesLeft(int step) const { return at(step).movesLeft(); }
    /// `index` counts from 0.
    [[nodiscard]] MoveBounds costOf(int index) const { return path_.costOf(index); }
    /// Nothing unless the move is proven to cost something.
    [[nodiscard]] std::optional<Fault> faultOf(int index) const;
    /// The cost of all moves together.
    [[nodiscard]] MoveBounds extraMoves() const;
    /// Whether the move begins a plan as short as any found from where it was made.
    [[nodiscard]] bool keepsToBestFound(int index) const;
    /// The shortest way to the goal found so far.
    [[nodiscard]] const std::optional<SharedRoute>& route(int step) const { return at(step).route; }

    /// Whether a search of at least this effort is still to come for the step.
    [[nodiscard]] bool awaits(int step, Effort effort) const;
    /// The search that is needed most; nothing when all are done.
    [[nodiscard]] std::optional<Question> nextQuestion() const;
    [[nodiscard]] Instance instanceFrom(const Arrangement& arrangement) const {
        return restartedAt(bounds_.instance(), arrangement);
    }
    [[nodiscard]] static SolveOptions optionsFor(Effort effort);
    /// In any order and at any time. A question whose search was cancelled is asked again.
    void answer(const Question& question, const SolveResult& result);
    /// For what was found elsewhere. `lowerBound` must be proven. A plan that fails its replay is ignored.
    void learn(const Arrangement& from, int lowerBound, const Plan& plan = {});

private:
    [[nodiscard]] const DistanceBounds::Known& at(int step) const { return path_.nodes[step]->second; }

    DistanceBounds bounds_;

    DistanceBounds::Path path_;
};

} // namespace poppush
