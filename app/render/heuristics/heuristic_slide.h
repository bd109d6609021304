// The stage's slide with a column beside it, which holds what the panel does in the window.
#pragma once

#include "app/render/heuristics/heuristic_chart.h"

namespace poppush {

Figure heuristicSlide(Figure stage, const QString& reason, const std::optional<HeuristicChart>& chart);

} // namespace poppush
