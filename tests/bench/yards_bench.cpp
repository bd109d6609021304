// `best` on random container yards. The arguments are stacks, depth, objects and threads.
#include <poppush/random.h>
#include <poppush/solve.h>

#include <benchmark/benchmark.h>

using namespace poppush;

namespace {

Instance yardFor(const benchmark::State& state, Match match, Rule rule, int seed) {
    return randomInstanceOf({match, rule}, state.range(0), state.range(1), state.range(2), seed);
}

/// With the default limits. Each iteration is another bay.
void prove(benchmark::State& state, Match match, Rule rule) {
    int seed = 0;
    double proven = 0;
    double moves = 0;
    double bounds = 0;
    while (state.KeepRunning()) {
        const SolveResult result =
            solve(yardFor(state, match, rule, ++seed), {.threads = static_cast<int>(state.range(3))});
        proven += result.optimal ? 1 : 0;
        moves += static_cast<double>(result.plan.size());
        bounds += result.lowerBound;
    }
    state.counters["proven"] = proven;
    state.counters["moves"] = moves / seed;
    state.counters["lowerBound"] = bounds / seed;
}

void firstPlan(benchmark::State& state, Match match, Rule rule) {
    const Instance instance = yardFor(state, match, rule, 1);
    while (state.KeepRunning()) {
        std::stop_source stop;
        const SolveResult result = solve(instance, {}, stop.get_token(), [&](const Progress& progress) {
            if (progress.bestLength) {
                stop.request_stop();
            }
        });
        state.counters["moves"] = static_cast<double>(result.plan.size());
    }
}

void proofSizes(benchmark::internal::Benchmark* run) {
    run->Args({5, 5, 15, 1})
        ->Args({5, 7, 25, 1})
        ->Args({5, 7, 25, 2})
        ->Args({6, 8, 36, 2})
        ->Args({10, 8, 60, 2});
    run->Iterations(5)->UseRealTime()->Unit(benchmark::kMillisecond);
}

void largeSizes(benchmark::internal::Benchmark* run) {
    run->Args({51, 40, 2000})->Args({10, maxDepth, 2000})->Args({maxStacks, 100, maxObjects});
    run->Args({80, maxDepth, maxObjects})->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(prove, sorted, Match::Sorted, Rule::Free)->Apply(proofSizes);
BENCHMARK_CAPTURE(prove, retrieve, Match::Retrieve, Rule::Free)->Apply(proofSizes);
BENCHMARK_CAPTURE(prove, blockers, Match::Retrieve, Rule::Blockers)->Apply(proofSizes);
BENCHMARK_CAPTURE(firstPlan, sorted, Match::Sorted, Rule::Free)->Apply(largeSizes);
BENCHMARK_CAPTURE(firstPlan, retrieve, Match::Retrieve, Rule::Free)->Apply(largeSizes);
BENCHMARK_CAPTURE(firstPlan, blockers, Match::Retrieve, Rule::Blockers)->Apply(largeSizes);
