// A plan as lines of text: a move a line, or a table. Outside comments, a line that holds a move is either
// read or refused. It is never passed over, since the verdict would then be on another plan.
#pragma once

#include "app/files/plans/plan_collector.h"
#include "app/files/text/line_stream.h"

namespace poppush {

/// Throws LineError for the line that is at fault.
void readPlanLines(LineStream& lines, PlanCollector& collector);

} // namespace poppush
