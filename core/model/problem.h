// The form of an instance that searches work on: boards of labels. So the goal is a single board in the stack
// match too, and a search can start from it.
#pragma once

#include "core/model/rules.h"

namespace poppush {

struct Problem {
    explicit Problem(const Instance& instance) : Problem(instance, Rules(instance)) {}
    Problem(const Instance& instance, Rules instanceRules);

    [[nodiscard]] Board boardOf(const Arrangement& arrangement) const;
    /// One of the arrangements that the board stands for.
    [[nodiscard]] Arrangement arrangementOf(const Board& board) const;

    Rules rules;
    int objectCount;
    int labelCount; ///< The highest label.
    Board start;    ///< Without those who leave at once.
    Board goal;     ///< As drawn. It is the whole goal only with Property::OneGoalState.
};

/// The instance, begun at an arrangement that its start leads to. If objects can leave, they are numbered
/// anew.
Instance restartedAt(const Instance& instance, const Arrangement& arrangement);

/// The plan that leads from where `plan` ends to where it starts.
Plan reversed(Plan plan);

} // namespace poppush
