#include "core/best/quick_plan.h"

#include "core/best/annealing/rerouter.h"
#include "core/best/dealing/dealer.h"
#include "core/best/dealing/visits.h"
#include "core/constructive/poly_d.h"
#include "core/constructive/poly_lsr.h"
#include "core/constructive/reduction.h"

namespace poppush {
namespace {

constexpr int mostObjectsForPolyD = 2000;

PhasedPlan construct(const Instance& instance) {
    Plan best = polyLsr(instance).plan;
    const auto keep = [&](std::optional<Plan> plan) {
        if (plan && plan->size() < best.size()) {
            best = std::move(*plan);
        }
    };
    if (instance.objectCount() <= mostObjectsForPolyD) {
        keep(polyD(instance).plan);
    }
    for (const DealParameters& parameters : likelyDealParameters(instance)) {
        keep(dealtPlan(instance, parameters, static_cast<int>(best.size())));
    }
    return {shortened(instance, best), {}};
}

} // namespace

Plan quickPlan(const Instance& instance) {
    return constructByReduction(instance, construct).plan;
}

} // namespace poppush
