// A plan as a table with the columns "from" and "to", as Export writes it and spreadsheets save it again.
#pragma once

#include <poppush/plan.h>

#include <QStringList>

#include <optional>
#include <string_view>

namespace poppush {

/// Nothing if the text has no such header. Throws LineError for a row that is no move.
std::optional<Plan> parseCsvPlan(std::string_view text, QStringList* notices);

} // namespace poppush
