// States a second and bytes a state for the paper's searches, each on an instance that outlasts a second.
#include <poppush/random.h>
#include <poppush/solve.h>

#include <benchmark/benchmark.h>

namespace {

using namespace poppush;

void search(benchmark::State& state, const char* solver, const char* heuristic) {
    const Instance instance =
        randomInstance(static_cast<int>(state.range(0)), static_cast<int>(state.range(1)),
                       static_cast<int>(state.range(2)), 1);
    Statistics statistics;
    while (state.KeepRunning()) {
        statistics =
            solve(instance, {.solver = solver, .heuristic = heuristic, .timeLimitSeconds = 1}).statistics;
    }
    state.counters["expanded/s"] = static_cast<double>(statistics.expanded) / statistics.seconds;
    state.counters["generated/s"] = static_cast<double>(statistics.generated) / statistics.seconds;
    state.counters["bytes/state"] =
        static_cast<double>(statistics.memoryBytes) / static_cast<double>(statistics.stored);
}

void sizes(benchmark::internal::Benchmark* benchmark) {
    benchmark->ArgNames({"stacks", "depth", "objects"})->Args({6, 5, 24})->Args({3, 10, 20});
    benchmark->Iterations(1)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(search, bfs, "bfs", "cbh")->Apply(sizes);
BENCHMARK_CAPTURE(search, bi_bfs, "bi-bfs", "cbh")->Apply(sizes);
BENCHMARK_CAPTURE(search, astar_dbh1, "astar", "dbh1")->Apply(sizes);
BENCHMARK_CAPTURE(search, astar_cbh, "astar", "cbh")->Apply(sizes);
BENCHMARK_CAPTURE(search, bhpa_cbh, "bhpa", "cbh")->Apply(sizes);

} // namespace
