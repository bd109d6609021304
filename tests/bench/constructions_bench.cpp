// Time and plan length of the paper's constructions. The arguments are stacks, depth and objects.
#include "core/constructive/poly_d.h"
#include "core/constructive/poly_lsr.h"

#include <poppush/random.h>

#include <benchmark/benchmark.h>

using namespace poppush;

namespace {

void construct(benchmark::State& state, PhasedPlan (*construction)(const Instance&), Match match) {
    constexpr int samples = 20;
    std::vector<Instance> instances;
    double moves = 0;
    for (int seed = 0; seed < samples; ++seed) {
        instances.push_back(randomInstance(state.range(0), state.range(1), state.range(2), seed, match));
        moves += static_cast<double>(construction(instances.back()).plan.size());
    }
    while (state.KeepRunningBatch(samples)) {
        for (const Instance& instance : instances) {
            benchmark::DoNotOptimize(construction(instance));
        }
    }
    state.counters["moves"] = moves / samples;
}

void sizes(benchmark::internal::Benchmark* run) {
    run->Args({6, 5, 24})->Args({10, 3, 27})->Args({3, 10, 20})->Args({51, 40, 2000});
    run->Args({80, maxDepth, maxObjects})->Args({maxStacks, 79, maxObjects})->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(construct, polyD, polyD, Match::Exact)->Apply(sizes);
BENCHMARK_CAPTURE(construct, polyLsr, polyLsr, Match::Exact)->Apply(sizes);
BENCHMARK_CAPTURE(construct, polyCLsr, polyLsr, Match::ByStack)->Apply(sizes);
