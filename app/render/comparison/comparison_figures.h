// The charts of a comparison, each with a legend of its own, for export. There must be a lane with a plan.
#pragma once

#include "app/render/comparison/compared_plans.h"
#include "app/render/figure.h"

namespace poppush {

Figure progressFigure(const std::shared_ptr<const ComparedPlans>& plans);

/// When each of the most moved objects moves, in each plan.
Figure objectMovesFigure(const std::shared_ptr<const ComparedPlans>& plans);

} // namespace poppush
