#include "core/constructive/annealer.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace poppush {
namespace {
constexpr double hottest = 0.4;
constexpr int mostNeighbours = 5;
constexpr int stretchLength = 800;
constexpr int workPerWorker = 5000;

std::int64_t anneal(Stretch& stretch, Rerouter rerouter, double temperature, std::int64_t work, Run& run) {
    constexpr int workPerCheckpoint = 500;
    constexpr int chances = 1 << 20;
    for (std::int64_t checked = -workPerCheckpoint; rerouter.work() < work;) {
        if (rerouter.work() >= checked + workPerCheckpoint) {
            checked = rerouter.work();
            run.checkpoint();
        }
        const double chance = (1.0 + rerouter.random().below(chances)) / chances;
        const int count = 1 + rerouter.random().below(mostNeighbours);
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
    const int length = stretchLength / 2 + random_.below(stretchLength * 3 / 2);
    const int firstLength = std::ssize(plan_) <= length ? length : 1 + random_.below(length);
    return cutIntoStretches(instance_, plan_, firstLength, length);
}

double Annealer::nextTemperature() {
    if (stepsLeft_ == 0) {
        coolingSteps_ = std::min(2 * coolingSteps_, 1 << 20);
        stepsLeft_ = coolingSteps_;
    }
    return hottest * --stepsLeft_ / coolingSteps_;
}

} // namespace poppush
