// The check of the starter heuristic, a Python program, on the 181,440 states of seven objects in three
// stacks.
#include "app/programs/programs.h"
#include "core/teaching/heuristic_check.h"

#include <poppush/random.h>

#include <benchmark/benchmark.h>

using namespace poppush;

namespace {

void checkOfPython(benchmark::State& state) {
    const SolveOptions options{.heuristic = std::string(ownId),
                               .timeLimitSeconds = 600,
                               .ownHeuristic =
                                   heuristicProgram("python3 '" POPPUSH_STARTERS "/heuristic.py'")};
    while (state.KeepRunning()) {
        state.SetItemsProcessed(checkHeuristic(randomInstance(3, 7, 7, 1), options).states);
    }
}

} // namespace

BENCHMARK(checkOfPython)->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);
