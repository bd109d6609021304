// The compared plans and the goal side by side, as one picture for the presentation and for export.
#pragma once

#include "app/render/comparison/compared_plans.h"
#include "app/render/figure.h"
#include "app/render/plans/plan_slide.h"

namespace poppush {

/// `time` is that of the snapshot's clock. The look's overlay is left out, since it belongs to one plan.
Figure comparisonSlide(std::shared_ptr<const ComparedPlans> plans, double time, const PlanLook& look = {},
                       const QString& caption = {});

} // namespace poppush
