// The "plans" key of the saved form.
#pragma once

#include "app/files/instances/instance_file.h"
#include "app/files/text/json_reader.h"

namespace poppush {

std::vector<KeptPlan> readKeptPlans(JsonReader& reader);

/// Replays the plans, and leaves out with a notice each one that claims what is not so.
void dropUnsoundPlans(InstanceFile& file, QStringList* notices);

/// A list of at most `room` bytes: the longest plans are left out with a notice. Empty if no plan is left.
std::string keptPlansToJson(const std::vector<KeptPlan>& plans, qint64 room, QStringList* notices);

} // namespace poppush
