// How large a plan file may be. Each limit ends one kind of endless input early.
#pragma once

#include "app/files/text/text_input.h"

#include <poppush/plan.h>

namespace poppush {

/// The longest plans are Poly-D's. For each object it moves at most the contents of two stacks.
inline constexpr int maxPlanMoves = 12'000'000;
/// Far above an instance's limit, since each of those moves may come with a name.
inline constexpr qint64 maxPlanFileBytes = 1024 * mebibyte;
/// JSON has no names, and is the one form that is held in memory as a whole.
inline constexpr qint64 maxJsonPlanBytes = 256 * mebibyte;
/// For one line, and for all lines without a move together. An exported title can fill an instance file.
inline constexpr qint64 maxPlanRemarkBytes = 20 * mebibyte;
/// A text of no fixed form is held as words, and read in several ways.
inline constexpr qint64 maxFreePlanBytes = 20 * mebibyte;

inline void requireRoomForMove(const Plan& plan, qint64 line) {
    if (std::ssize(plan) >= maxPlanMoves) {
        throw LineError(line, "the plan is past the limit of " + std::to_string(maxPlanMoves) + " moves");
    }
}

} // namespace poppush
