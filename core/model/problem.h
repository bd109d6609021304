// The form of an instance that searches work on. Objects become labels, and objects that the goal does not
// tell apart share one. So the goal is a single board under either match, and a search can start from it.
#pragma once

#include "core/model/rules.h"

namespace poppush {

struct Problem {
    explicit Problem(const Instance& instance) : Problem(instance, Rules(instance)) {}
    Problem(const Instance& instance, Rules instanceRules);

    [[nodiscard]] Board boardOf(const Arrangement& arrangement) const;

    Rules rules;
    int objectCount;
    std::vector<Label> labelOf; ///< Indexed by object.
    int labelCount;             ///< The highest label.
    Board start;
    Board goal;
};

/// The plan that leads from where `plan` ends to where it starts.
Plan reversed(Plan plan);

} // namespace poppush
