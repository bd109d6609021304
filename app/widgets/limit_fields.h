// The fields for a search's time, memory and threads, alike on every page. Each comes with its range, unit,
// tooltip and accessible name, and holds the default of SolveOptions.
#pragma once

#include <QComboBox>
#include <QSpinBox>

namespace poppush {

/// In seconds, from a hundredth up to a week.
QDoubleSpinBox* makeTimeLimitField();
/// In megabytes.
QSpinBox* makeMemoryLimitField();
/// 0 shows as "All cores".
QSpinBox* makeThreadsField();

/// Its rows are in the order of Match.
QComboBox* makeMatchField();

} // namespace poppush
