// Ready-made experiments.
#pragma once

#include "core/experiments/experiment.h"

namespace poppush {

struct PresetInfo {
    std::string_view id; ///< As on the command line.
    std::string_view name;
    std::string_view summary;
};

struct ExperimentPreset {
    PresetInfo info;
    Experiment experiment;
};

/// "paper-quick", then "paper".
std::span<const ExperimentPreset> experimentPresets();

/// Throws InputError with the ids that there are.
const Experiment& presetExperiment(std::string_view id);

} // namespace poppush
