// A heuristic's shares in terms of an instance's objects, with the facts that a sentence on each needs.
// The numbers, the rules and the cycles are those that the heuristic wrote; this only names who is involved.
#pragma once

#include "core/heuristics/share.h"

#include <string_view>

namespace poppush {

/// An arrow of a deadlock: if both objects move only once, `first` moves before `second`.
struct Precedence {
    enum class Kind {
        InItsGoalStack, ///< `first` stands in the goal stack of `second`.
        Above,          ///< `first` stands above `second`.
        BelongsUnder,   ///< The goal puts `first` under `second`.
        AboveItsSupport ///< `first` stands above `support`, which the goal puts under `second`.
    };

    ObjectId first = 0;
    ObjectId second = 0;
    Kind kind = Kind::InItsGoalStack;
    ObjectId support = -1;
};

/// Starts and ends at the object that is charged for it.
using DeadlockCycle = std::vector<Precedence>;

struct ShareReason {
    /// What `other` is to the object.
    enum class Obstacle {
        None,
        Support, ///< Unsettled, stands under it, and belongs under it.
        Stray,   ///< Stands under it, and is out of place.
        Missing  ///< Belongs in the slot that it stands in.
    };

    int moves = 0;
    Cause cause = Cause::Settled;
    Digging digging;
    int goalStack = 0;
    int roomNeeded = 0; ///< The empty slots that a direct move takes.
    Obstacle obstacle = Obstacle::None;
    ObjectId other = -1;
    int cycle = -1; ///< A cycle that it lies on; for InCycle, the one that it is charged for.
};

struct Explanation {
    int value = 0;
    bool isMaximum = false;           ///< Of the shares; otherwise their sum.
    std::vector<ShareReason> reasons; ///< Indexed by object.
    std::vector<DeadlockCycle> cycles;
};

/// Throws InputError for an unknown heuristic.
Explanation explainShares(const Instance& instance, const Arrangement& arrangement,
                          std::string_view heuristic);

} // namespace poppush
