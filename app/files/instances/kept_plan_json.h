// One kept plan in JSON. Which plans are kept is the matter of kept_plans.h.
#pragma once

#include "app/files/instances/instance_file.h"
#include "app/files/text/json_reader.h"

namespace poppush {

KeptPlan readKeptPlan(JsonReader& reader);

/// As an item of the "plans" list: with the line break before it and a comma after it.
std::string keptPlanToJson(const KeptPlan& kept);

} // namespace poppush
