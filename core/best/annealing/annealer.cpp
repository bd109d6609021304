#include "core/best/annealing/annealer.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace poppush {
namespace {

constexpr int workPerWorker = 5000;

/// With few stacks, each object is bound to many others, and it takes more to shake a plan loose.
double startTemperature(int stacks) {
    return 0.2 + 45 / std::pow(stacks, 1.7);
}

int mostNeighbours(int stacks) {
    return 3 + 16 / stacks;
}

std::int64_t anneal(Stretch& stretch, Rerouter rerouter, double temperature, std::int64_t work, Run& run) {
    constexpr int workPerCheckpoint = 500;
    constexpr int chances = 1 << 20;
    for (std::int64_t checked = -workPerCheckpoint; rerouter.work() < work;) {
        if (rerouter.work() >= checked + workPerCheckpoint) {
            checked = rerouter.work();
            run.checkpoint();
        }
        const double chance = (1.0 + rerouter.random().below(chances)) / chances;
        const int count =
            1 + rerouter.random().below(mostNeighbours(static_cast<int>(stretch.startHeights.size())));
        rerouter.rerouteNeighbours(stretch, count, static_cast<int>(-temperature * std::log(chance)));
    }
    return rerouter.work();
}

} // namespace

std::int64_t Annealer::step(Workers& workers, Run& run) {
    std::vector<Stretch> stretches = cut();
    // A plan that is not cut gives each worker a copy, and the shortest goes on.
    const bool isWhole = stretches.size() == 1;
    if (isWhole) {
        stretches.resize(workers.count(), Stretch(stretches.front()));
    }
    const auto lengthOf = [](const Stretch& stretch) { return std::ssize(stretch.steps); };
    const std::int64_t moves = std::ssize(plan_) * (isWhole ? workers.count() : 1);
    const std::int64_t budget = std::max<std::int64_t>(workPerWorker * workers.count(), moves / 2);
    const double temperature = nextTemperature();
    const int seed = random_.below(1 << 30);

    std::vector<std::int64_t> work(stretches.size());
    workers.forEach(static_cast<int>(stretches.size()), [&](int, int task) {
        work[task] = anneal(stretches[task], Rerouter(instance_, seed + task), temperature,
                            budget * lengthOf(stretches[task]) / moves, run);
    });
    plan_ = isWhole ? joinStretches({std::ranges::min_element(stretches, {}, lengthOf), 1})
                    : joinStretches(stretches);
    return std::reduce(work.begin(), work.end(), 1 + moves / 40);
}

std::vector<Stretch> Annealer::cut() {
    // Short stretches gain quickly, and long ones find what those cannot. Each scale gets the same share.
    constexpr int shortest = 200;
    constexpr int scales = 5;
    const int least = shortest << random_.below(scales);
    const int length = least + random_.below(least);
    const int firstLength = std::ssize(plan_) <= length ? length : 1 + random_.below(length);
    return cutIntoStretches(instance_, plan_, firstLength, length);
}

double Annealer::nextTemperature() {
    if (stepsLeft_ == 0) {
        coolingSteps_ = std::min(2 * coolingSteps_, 1 << 20);
        stepsLeft_ = coolingSteps_;
    }
    return startTemperature(instance_.stackCount()) * --stepsLeft_ / coolingSteps_;
}

} // namespace poppush
