// The default solver. It builds a plan at once where it can, and then lets several methods take turns: some
// look for a shorter plan, and some raise the lower bound.
//
// A method whose needs the rules do not meet is skipped. If the others end without a proof, the forward
// searches take over, which need nothing.
#pragma once

#include "core/runtime/run.h"

namespace poppush {

void best(Run& run);

} // namespace poppush
