// From the choices of --export to the plans and the picture that they name.
#pragma once

#include "app/files/instances/instance_file.h"
#include "app/headless/export_choices.h"

namespace poppush {

/// Runs the solvers in turn, replays the plan files, and prints a verdict on each. Nothing if no plan reaches
/// the goal. Throws InputError, or ExportCancelled after Ctrl-C.
std::optional<ExportSource> solveForExport(const InstanceFile& file, const ExportChoices& choices);

/// With the step or the chart as its picture. Throws InputError for a step past the end.
ExportRequest completedRequest(const ExportSource& source, const ExportChoices& choices);

} // namespace poppush
