// Takes an experiment's runs one at a time, so that they never compete for cores.
#pragma once

#include "core/experiments/experiment.h"

namespace poppush {

struct ExperimentProgress {
    int done = 0; ///< With those from before a resume.
    int total = 0;
    /// From the times of like runs so far. Nothing until a run has ended.
    std::optional<double> secondsLeft;
    ExperimentRun current;
};

/// Either may be empty. Calls never overlap.
struct ExperimentCallbacks {
    /// On the calling thread, as each run ends. An exception from it ends the experiment and passes through.
    std::function<void(const RunRecord&)> onRecord;
    /// Before each run, and then as often as a ProgressCallback, from any thread of the search.
    std::function<void(const ExperimentProgress&)> onProgress;
};

/// Takes the shard's runs that are not in `finished`, and blocks meanwhile. Returns false if `stop` left some
/// undone. Throws InputError for a bad experiment.
bool runExperiment(const Experiment& experiment, std::span<const RunRecord> finished,
                   const ExperimentCallbacks& callbacks, const std::stop_token& stop = {}, Shard shard = {});

} // namespace poppush
