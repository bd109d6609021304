// A chart of an experiment with its legend and key, as one picture for the presentation and for export.
#pragma once

#include "app/render/charts/line_chart.h"
#include "app/render/figure.h"

namespace poppush {

/// The charts stand side by side, and share their series. `names` is indexed by a series' style.
Figure experimentFigure(const QString& name, std::vector<LineChart> charts, const QStringList& names,
                        const QString& key);

} // namespace poppush
