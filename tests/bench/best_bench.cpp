// `best` beside A* with CBH, on the same random instances with the default limits; and the time to a first
// plan.
#include <poppush/random.h>
#include <poppush/solve.h>

#include <benchmark/benchmark.h>

using namespace poppush;

namespace {

Instance instanceFor(const benchmark::State& state, int seed) {
    return randomInstance(state.range(0), state.range(1), state.range(2), seed);
}

void contest(benchmark::State& state, const char* solver) {
    int seed = 0;
    double solved = 0;
    double proven = 0;
    double moves = 0;
    while (state.KeepRunning()) {
        const SolveResult result = solve(instanceFor(state, ++seed), {.solver = solver, .heuristic = "cbh"});
        solved += result.status == Status::Solved ? 1 : 0;
        proven += result.optimal ? 1 : 0;
        moves += static_cast<double>(result.plan.size());
    }
    state.counters["solved"] = solved;
    state.counters["proven"] = proven;
    state.counters["movesIfSolved"] = solved > 0 ? moves / solved : 0;
}

/// A search that is stopped before it begins still makes its first plan.
void firstPlan(benchmark::State& state) {
    const Instance instance = instanceFor(state, 1);
    std::stop_source stop;
    stop.request_stop();
    while (state.KeepRunning()) {
        state.counters["moves"] = static_cast<double>(solve(instance, {}, stop.get_token()).plan.size());
    }
}

void contestSizes(benchmark::internal::Benchmark* run) {
    run->Args({6, 5, 12})->Args({6, 3, 15})->Args({6, 5, 20})->Args({3, 7, 14});
    run->Iterations(5)->UseRealTime()->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(contest, best, "best")->Apply(contestSizes);
BENCHMARK_CAPTURE(contest, astar_cbh, "astar")->Apply(contestSizes);
BENCHMARK(firstPlan)
    ->Args({17, 13, 200})
    ->Args({51, 40, 2000})
    ->Args({161, 125, 20000})
    ->Unit(benchmark::kMillisecond);
