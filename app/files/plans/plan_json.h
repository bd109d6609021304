// Moves and phases in JSON, alike in a saved file and in what `solve --json` prints. They count from 1.
#pragma once

#include "app/files/text/json_reader.h"

#include <poppush/plan.h>

namespace poppush {

Plan readJsonMoves(JsonReader& reader);
std::vector<Phase> readJsonPhases(JsonReader& reader);

std::string movesToJson(const Plan& plan, std::string_view comma = ", ");
std::string phasesToJson(const std::vector<Phase>& phases);

} // namespace poppush
