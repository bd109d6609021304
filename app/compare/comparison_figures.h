// The charts of a comparison, each with a legend of its own, for export. There must be a lane with a plan.
#pragma once

#include "app/compare/plan_set.h"
#include "app/drawing/figure.h"

namespace poppush {

Figure progressFigure(const std::shared_ptr<const PlanSnapshot>& plans);

/// When each of the most moved objects moves, in each plan.
Figure objectMovesFigure(const std::shared_ptr<const PlanSnapshot>& plans);

} // namespace poppush
