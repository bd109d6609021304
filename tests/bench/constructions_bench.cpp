// Time and plan length of the constructions. The arguments are stacks, depth and objects.
#include "core/best/quick_plan.h"
#include "core/best/refiner.h"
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

PhasedPlan quick(const Instance& instance) {
    return {quickPlan(instance), {}};
}

/// One second on one thread. The work that the refiner counts should be near that second.
void refine(benchmark::State& state, Match match) {
    const Instance instance = randomInstance(state.range(0), state.range(1), state.range(2), 0, match);
    const SolveOptions options;
    while (state.KeepRunning()) {
        Run run(instance, options);
        run.offerPlan(quickPlan(instance));
        Workers workers(1);
        Refiner refiner(instance, workers, run);
        std::int64_t work = 0;
        while (run.seconds() < 1) {
            work += refiner.step();
        }
        state.counters["moves"] = run.bestLength();
        state.counters["work"] = static_cast<double>(work);
    }
    state.counters["polyLsr"] = static_cast<double>(polyLsr(instance).plan.size());
}

/// 200, 2,000 and 20,000 objects, and then other shapes.
void largeSizes(benchmark::internal::Benchmark* run) {
    run->Args({16, 13, 195})->Args({51, 40, 2000})->Args({161, 125, maxObjects});
    run->Args({3, 50, 100})->Args({6, 50, 250})->Args({21, 20, 400})->Args({101, 5, 500});
    run->Args({3, maxDepth, 512})->Args({51, 40, 1000})->Unit(benchmark::kMillisecond);
}

void sizes(benchmark::internal::Benchmark* run) {
    run->Args({6, 5, 24})->Args({10, 3, 27})->Args({3, 10, 20})->Args({51, 40, 2000});
    run->Args({80, maxDepth, maxObjects})->Args({maxStacks, 79, maxObjects})->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(construct, polyD, polyD, Match::Exact)->Apply(sizes);
BENCHMARK_CAPTURE(construct, polyLsr, polyLsr, Match::Exact)->Apply(sizes);
BENCHMARK_CAPTURE(construct, polyCLsr, polyLsr, Match::ByStack)->Apply(sizes);
BENCHMARK_CAPTURE(construct, quick, quick, Match::Exact)->Apply(largeSizes)->Args({4, 3, 9});
BENCHMARK_CAPTURE(construct, quickByStack, quick, Match::ByStack)->Apply(largeSizes);
BENCHMARK_CAPTURE(refine, exact, Match::Exact)->Apply(largeSizes);
BENCHMARK_CAPTURE(refine, byStack, Match::ByStack)->Apply(largeSizes);
