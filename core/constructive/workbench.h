// The stacks that a construction works on. It writes each move down under the current phase, and joins
// two moves of one object in a row, so a construction need not watch for them.
#pragma once

#include "core/constructive/phased_plan.h"

namespace poppush {

class Workbench {
public:
    Workbench(Arrangement start, int depth);

    [[nodiscard]] int stackCount() const { return static_cast<int>(stacks_.size()); }
    [[nodiscard]] const Stack& objects(int stack) const { return stacks_[stack]; }
    [[nodiscard]] int height(int stack) const { return static_cast<int>(stacks_[stack].size()); }
    [[nodiscard]] int room(int stack) const { return depth_ - height(stack); }
    [[nodiscard]] Position position(ObjectId object) const { return positions_[object]; }
    [[nodiscard]] int countAbove(ObjectId object) const;

    /// Must come before the first move. A phase in which nothing moves leaves no trace.
    void beginPhase(std::string name, PhaseOutline outline);
    /// Moves `count` objects, one by one. Each move must be legal.
    void pour(int from, int to, int count);
    void move(int from, int to);

    [[nodiscard]] PhasedPlan finish() &&;

private:
    void endPhase();

    Arrangement stacks_;
    int depth_;
    std::vector<Position> positions_;
    Phase phase_;
    PhaseOutline outline_;
    PhasedPlan result_;
};

} // namespace poppush
