// What a construction returns.
#pragma once

#include <poppush/plan.h>

namespace poppush {

/// What a phase is for, and the stacks that it works on.
struct PhaseOutline {
    enum class Kind {
        Pour,
        Build,
        PutBack,
        EmptyBuffer,
        Reorder,
        Consolidate,
        Sort,
        RaiseGuests,
        ReturnLoan,
        FillBuffer
    };

    Kind kind = Kind::Pour;
    int buffer = -1;
    int stack = -1; ///< The one that is built or sorted.
    std::vector<int> left = {};
    std::vector<int> right = {};
};

struct PhasedPlan {
    Plan plan;
    std::vector<Phase> phases;               ///< None is empty, and together they cover the plan.
    std::vector<PhaseOutline> outlines = {}; ///< One for each phase.
    /// From Poly-LSR: the stack that its halving sends each object to, or -1 if the object can never move.
    std::vector<int> aimStacks = {};
};

} // namespace poppush
