// The review of a 12-object comparison on two threads: best, weighted A* and Poly-D, and then Poly-LSR too.
// Each iteration is another instance. The solvers' own time is not counted.
#include "core/analysis/plan_review.h"

#include <poppush/random.h>
#include <poppush/solve.h>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>

using namespace poppush;

namespace {

void review(benchmark::State& state, Match match) {
    const std::vector<SolveOptions> settings{
        {.solver = "best"}, {.solver = "astar", .weight = 2}, {.solver = "poly-d"}, {.solver = "poly-lsr"}};
    int seed = 0;
    double slowest = 0;
    while (state.KeepRunning()) {
        state.PauseTiming();
        const Instance instance = randomInstance(state.range(0), state.range(1), 12, ++seed, match);
        std::vector<Plan> plans;
        ReviewOptions options{.threads = 2};
        for (const SolveOptions& setting : std::span(settings).first(state.range(2))) {
            const SolveResult result = solve(instance, setting);
            plans.push_back(result.plan);
            options.lowerBound = std::max(options.lowerBound, result.lowerBound);
            state.counters["moves"] += static_cast<double>(result.plan.size());
        }
        state.ResumeTiming();
        const auto began = std::chrono::steady_clock::now();
        for (const PlanReview& plan : reviewPlans(instance, plans, options).plans) {
            state.counters["unproven"] += plan.unproven;
        }
        slowest = std::max(slowest,
                           std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count());
    }
    state.counters["slowestSeconds"] = slowest;
}

void reviewSizes(benchmark::internal::Benchmark* run) {
    for (const int plans : {3, 4}) {
        run->Args({6, 5, plans})->Args({5, 3, plans})->Args({4, 4, plans})->Args({3, 6, plans});
    }
    run->Iterations(5)->MeasureProcessCPUTime()->UseRealTime()->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(review, exact, Match::Exact)->Apply(reviewSizes);
BENCHMARK_CAPTURE(review, by_stack, Match::ByStack)->Apply(reviewSizes);
