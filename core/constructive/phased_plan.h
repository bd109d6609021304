// What a construction returns.
#pragma once

#include <poppush/plan.h>

namespace poppush {

struct PhasedPlan {
    Plan plan;
    std::vector<Phase> phases; ///< None is empty, and together they cover the plan.
};

} // namespace poppush
