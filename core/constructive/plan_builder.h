// The stacks that a construction works on. It writes each move down under the current phase, and joins
// two moves of one object in a row, so a construction need not watch for them.
#pragma once

#include "core/constructive/phased_plan.h"
#include "core/model/indexed_arrangement.h"

namespace poppush {

class PlanBuilder : public IndexedArrangement {
public:
    using IndexedArrangement::IndexedArrangement;

    /// Must come before the first move. A phase in which nothing moves is left out.
    void beginPhase(std::string name, PhaseOutline outline);
    /// Moves `count` objects, one by one. Each move must be legal.
    void pour(int from, int to, int count);
    void move(int from, int to);

    [[nodiscard]] PhasedPlan finish() &&;

private:
    void endPhase();

    Phase phase_;
    PhaseOutline outline_;
    PhasedPlan result_;
};

} // namespace poppush
