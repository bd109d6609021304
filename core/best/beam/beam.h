// Beam search over single moves, for up to 64 objects. Each layer keeps the states that the deadlock
// heuristic likes best, and none that an earlier layer had. It proves nothing, but finds short plans long
// before the proof does, and the proof is much cheaper once it has one to beat.
#pragma once

#include "core/model/problem.h"
#include "core/runtime/run.h"
#include "core/runtime/workers.h"
#include "core/search/direction.h"

namespace poppush {

bool beamCanHandle(const Problem& problem);

/// Looks for a plan shorter than the run's best. Returns its work, in counted microseconds.
std::int64_t beamSearch(const Problem& problem, Direction direction, int width, Workers& workers, Run& run);

} // namespace poppush
