// One clock for several plans. A tick is the time of one move, and the alignment says how far each plan has
// come at any time.
#pragma once

#include "core/analysis/plan_differences.h"

#include <span>

namespace poppush {

enum class Alignment {
    MoveNumber, ///< A race: each plan makes one move a tick.
    Share,      ///< All end together: the longest makes one move a tick, and the others are slowed.
    Meetings,   ///< Plans wait for each other, so that a move shared with the reference is made together.
};

class PlanClock {
public:
    struct TimedPlan {
        int length = 0;
        std::span<const Difference> differences; ///< From the reference. Needed only while constructing.
    };

    PlanClock() = default;
    PlanClock(Alignment alignment, const std::vector<TimedPlan>& plans, int referenceLength);

    /// In ticks, until the last plan ends.
    [[nodiscard]] int length() const { return length_; }
    /// Moves made: 2.5 is halfway through the third.
    [[nodiscard]] double positionAt(int plan, double time) const;
    /// The first time at which the plan has made that many moves.
    [[nodiscard]] double arrival(int plan, int moves) const;
    /// The last such time.
    [[nodiscard]] double departure(int plan, int moves) const;

private:
    Alignment alignment_ = Alignment::MoveNumber;
    int length_ = 0;
    std::vector<int> lengths_;
    std::vector<std::vector<int>> starts_; ///< Under Meetings, the tick at which each move of a plan begins.
};

} // namespace poppush
