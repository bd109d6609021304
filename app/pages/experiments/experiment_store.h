// Where experiments are kept from one start of the program to the next. A CSV file holds only the runs that
// have ended, so what was asked for is remembered in the program's settings.
#pragma once

#include "core/experiments/experiment.h"

#include <QString>

namespace poppush {

/// In the program's data folder. The folder may not exist yet.
QString defaultExperimentPath();

/// `path` if there is no such file, or else the first free one of "NAME-2.csv", "NAME-3.csv", ...
QString unusedExperimentPath(const QString& path);

void rememberExperiment(const QString& path, const Experiment& experiment);
/// The path that was remembered last, or an empty one.
QString lastExperimentPath();
std::optional<Experiment> rememberedExperiment(const QString& path);

/// Whether all runs of `earlier` are also runs of `experiment`, under the same conditions.
bool continues(const Experiment& experiment, const ExperimentConditions& conditions,
               std::span<const RunRecord> earlier);

} // namespace poppush
