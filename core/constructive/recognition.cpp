#include "core/constructive/recognition.h"

#include "core/constructive/poly_d.h"
#include "core/constructive/poly_lsr.h"

#include <poppush/inspect.h>

namespace poppush {

std::optional<PhasedPlan> recogniseConstruction(const Instance& instance, const Plan& plan,
                                                const std::vector<Phase>& phases) {
    if (phases.empty() || !checkFeasibility(instance).feasible) {
        return std::nullopt;
    }
    for (const auto construct : {polyLsr, polyD}) {
        if (PhasedPlan built = construct(instance); built.phases == phases && built.plan == plan) {
            return built;
        }
    }
    return std::nullopt;
}

} // namespace poppush
