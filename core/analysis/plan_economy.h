// What can be said of a plan's moves at any size, without a search and in linear time.
#pragma once

#include <poppush/plan.h>

#include <cstdint>

namespace poppush {

/// The three add up to the plan's length.
struct MoveTally {
    int finalPlacements = 0; ///< Last moves of objects that end settled, or leave.
    int forcedSeconds = 0;   ///< One for each object that no plan can place in a single move.
    int others = 0;

    bool operator==(const MoveTally&) const = default;
};

/// The moves must be legal, but need not reach the goal.
MoveTally tallyMoves(const Instance& instance, const Plan& plan);

/// How far the crane goes sideways, laden or not, in stacks. It begins over the first.
std::int64_t craneTravel(const Plan& plan);

struct SpareMove {
    int index = 0;
    ObjectId object = 0;
};

struct Shortcut {
    std::vector<SpareMove> spared; ///< In order.
    Plan plan;                     ///< Without them. It is replayed, and ends in the same arrangement.
};

/// Joins two moves of an object where it could have waited, or gone on at once. Unlike the shortening of
/// `best`, it keeps the other moves in order, and so can tell which ones go. The moves must be legal. Spares
/// none if the rule forbids what comes of joining.
Shortcut findShortcut(const Instance& instance, const Plan& plan);

} // namespace poppush
