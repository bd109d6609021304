// The table that `experiment` prints.
#pragma once

#include "core/experiments/experiment.h"

namespace poppush {

/// A line for each size and setting that has a run, with the paper's values where it has some.
void printExperimentReport(const Experiment& experiment, std::span<const RunRecord> records);

} // namespace poppush
