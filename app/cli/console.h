// Files that may be standard input, and the two output streams.
#pragma once

#include "app/cli/command.h"
#include "app/files/experiments/experiment_log.h"
#include "app/files/instances/instance_file.h"
#include "app/files/plans/plan_file.h"
#include "app/programs/programs.h"

#include <string_view>

namespace poppush {

/// "-" is standard input. Notices go to standard error. They and InputError name the file.
InstanceFile loadInstance(const QString& operand, const KindOverrides& overrides);
InstanceSource loadSource(const QString& operand, const KindOverrides& overrides);
PlanFile loadPlan(const QString& operand, const Instance& instance, const PlanReading& choices = {});
ExperimentResults loadResults(const QString& operand);

/// Tells the notices of `action`, and puts the file's name before them and before an InputError.
void withFile(const QString& name, const std::function<void(QStringList* notices)>& action);

/// A result, on standard output.
void print(std::string_view text);
/// Throws InputError if any of the result could not be written.
void finishPrinting();

/// A line on standard error, under the program's name.
void tell(const std::string& message);
/// A note each, after `source`.
void tellNotices(const QStringList& notices, const std::string& source = {});

/// With so many digits after the point.
std::string decimal(double value, int digits);

/// Runs a program's work, tells what goes wrong with it, and returns the exit status.
int exitStatusOf(const std::function<ExitStatus()>& work);

} // namespace poppush
