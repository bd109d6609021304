// The form of an instance that searches work on: boards of labels. So the goal is a single board in the stack
// match too, and a search can start from it.
#pragma once

#include "core/model/rules.h"

namespace poppush {

struct Problem {
    explicit Problem(const Instance& instance) : Problem(instance, Rules(instance)) {}
    Problem(const Instance& instance, Rules instanceRules);

    [[nodiscard]] Board boardOf(const Arrangement& arrangement) const;

    Rules rules;
    int objectCount;
    int labelCount; ///< The highest label.
    Board start;    ///< Without those who leave at once.
    Board goal;     ///< As drawn. It is the whole goal only with Property::OneGoalState.
};

/// The plan that leads from where `plan` ends to where it starts.
Plan reversed(Plan plan);

} // namespace poppush
