// The compared plans side by side, as one picture for the presentation and for export.
#pragma once

#include "app/compare/plan_set.h"
#include "app/drawing/figure.h"
#include "app/playback/plan_slide.h"

namespace poppush {

/// `time` is that of the snapshot's clock. The look's overlay is left out, since it belongs to one plan.
Figure comparisonSlide(std::shared_ptr<const PlanSnapshot> plans, double time, const PlanLook& look = {});

} // namespace poppush
