// A plan as a table with the columns "from" and "to", as Export writes it and spreadsheets save it again.
#pragma once

#include "app/files/plans/plan_collector.h"
#include "app/files/text/line_stream.h"

namespace poppush {

/// If the current line is such a header, reads all rows below it and returns true. Throws LineError for a row
/// that is no move.
bool readPlanTable(LineStream& lines, PlanCollector& collector);

} // namespace poppush
