// The "plans" key of the saved form, and how a plan from a file is kept there.
#pragma once

#include "app/files/instances/instance_file.h"
#include "app/files/plans/plan_file.h"
#include "app/files/text/json_reader.h"

namespace poppush {

/// The saved form has no place for names. So a misnamed move gets an illegal one before it, from its stack to
/// the same, which every version's replay stops at, and the reason becomes the name of the plan's one phase.
KeptPlan keptPlanOf(const QString& label, PlanFile file);
/// As replay(), but with the reason for a misnamed move.
Replay replayKeptPlan(const Instance& instance, const KeptPlan& kept);

std::vector<KeptPlan> readKeptPlans(JsonReader& reader);

/// Replays the plans, and leaves out with a notice each one that claims what is not so.
void dropUnsoundPlans(InstanceFile& file, QStringList* notices);

/// A list of at most `room` bytes: the longest plans are left out with a notice. Empty if no plan is left.
std::string keptPlansToJson(const std::vector<KeptPlan>& plans, qint64 room, QStringList* notices);

} // namespace poppush
