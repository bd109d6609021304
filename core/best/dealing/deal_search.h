// Hill climbing on the parameters of dealing. It begins with the likely ones, and deals from the start and
// from the goal.
#pragma once

#include "core/best/dealing/visits.h"
#include "core/model/random_source.h"
#include "core/runtime/run.h"
#include "core/runtime/workers.h"

namespace poppush {

class DealSearch {
public:
    /// The instance must be feasible, and have three or more stacks and a free slot.
    explicit DealSearch(const Instance& instance);

    /// Returns its work, in about microseconds.
    std::int64_t step(Workers& workers, Run& run);
    /// Not shortened. Empty before the first step.
    [[nodiscard]] const Plan& bestPlan() const { return plan_; }

private:
    Instance forward_;
    Instance backward_; ///< From the goal to the start. It is of use in the exact match only.
    RandomSource random_{0};
    DealParameters parameters_;
    Plan plan_;
};

} // namespace poppush
