#include "core/experiments/experiment_presets.h"

#include "core/experiments/experiment_names.h"
#include "core/experiments/paper_results.h"
#include "core/model/find_by_id.h"

namespace poppush {
namespace {

Experiment asInThePaper(int instances, double timeLimitSeconds) {
    Experiment experiment;
    experiment.sizes = paperSizes();
    experiment.settings = {parseSetting("best")};
    experiment.settings.insert(experiment.settings.end(), paperSettings().begin(), paperSettings().end());
    experiment.instances = instances;
    experiment.conditions.timeLimitSeconds = timeLimitSeconds;
    return experiment;
}

} // namespace

std::span<const ExperimentPreset> experimentPresets() {
    static const std::vector<ExperimentPreset> presets{
        {{"paper-quick", "The paper, in a minute",
          "The paper's 27 sizes and its methods, plus best: 4 instances a size, 0.1 s a run."},
         asInThePaper(4, 0.1)},
        {{"paper", "The paper, in full",
          "The paper's 27 sizes and its methods, plus best: 100 instances a size, 5 s a run."},
         asInThePaper(paperInstances, paperTimeLimitSeconds)},
    };
    return presets;
}

const Experiment& presetExperiment(std::string_view id) {
    const auto presets = experimentPresets();
    return findById(presets, id, "preset").experiment;
}

} // namespace poppush
