// The options that decide how a plan is read, in place of a guess.
#pragma once

#include "app/cli/arguments.h"
#include "app/files/plans/plan_reading.h"

namespace poppush {

/// Adds --first-stack, --stack-order, --direction and --read-as.
std::vector<Option> withPlanOptions(std::vector<Option> options);
/// Throws InputError.
PlanReading readPlanChoices(const Arguments& arguments);

} // namespace poppush
