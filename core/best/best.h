// The default solver. It builds a plan at once, and then lets several methods take turns: some look for a
// shorter plan, and one raises the lower bound. The turn goes to the method that is furthest behind its
// share of the work. Work is counted and never clocked, so one thread does the same thing every time.
//
// A method whose needs the rules do not meet is skipped. If those that are left find no plan, breadth-first
// search does.
#pragma once

#include "core/runtime/run.h"

namespace poppush {

void best(Run& run);

} // namespace poppush
