// Which plans outlive an edit, and which are saved.
#pragma once

#include "app/files/instances/instance_file.h"

namespace poppush {

/// The instance without its numbering of objects, and with only as much of its names as the goal and the rule
/// read. Instances of one structure have the same plans.
QByteArray structureOf(const Instance& instance);

/// Those that reach the goal of `instance`.
std::vector<KeptPlan> plansThatSolve(const Instance& instance, const std::vector<KeptPlan>& plans);

/// A sentence on the plans in `before` that are not in `after`; empty if there are none.
QString lossOfPlans(const std::vector<KeptPlan>& before, const std::vector<KeptPlan>& after);

/// Adds `best` unless one of the plans is as short.
void addBestPlan(InstanceFile& file, const KeptPlan& best);

} // namespace poppush
