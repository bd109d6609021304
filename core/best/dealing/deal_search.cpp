#include "core/best/dealing/deal_search.h"

#include "core/best/dealing/dealer.h"
#include "core/constructive/reduction.h"
#include "core/model/problem.h"

#include <algorithm>

namespace poppush {
namespace {

/// With a new seed, and often with other numbers close by.
DealParameters parametersNear(DealParameters parameters, const Instance& instance, RandomSource& random) {
    const auto vary = [&](int& number, int oneIn, int stride, int least, int most) {
        if (random.below(oneIn) == 0) {
            number = std::clamp(number + random.below(2 * stride + 1) - stride, least, most);
        }
    };
    vary(parameters.bodyHeight, 2, 1 + instance.depth / 12, 1, instance.depth);
    vary(parameters.reach, 2, 1 + parameters.reach / 4, 0, 2 * instance.stackCount());
    vary(parameters.roomWeight, 3, 1, 0, 12);
    parameters.sortsInPlace ^= random.below(10) == 0;
    parameters.seed = random.below(1 << 30);
    return parameters;
}

} // namespace

DealSearch::DealSearch(const Instance& instance)
    : forward_(withoutFrozenLayers(instance)), backward_(forward_) {
    std::swap(backward_.start, backward_.goal);
}

std::int64_t DealSearch::step(Workers& workers, Run& run) {
    std::vector<DealParameters> trials;
    if (plan_.empty()) {
        trials = likelyDealParameters(forward_);
    } else {
        trials.resize(4 * static_cast<std::size_t>(workers.count()));
        std::ranges::generate(trials, [this] { return parametersNear(parameters_, forward_, random_); });
    }
    const int mostMoves = plan_.empty() ? 100 * forward_.objectCount() : static_cast<int>(plan_.size());
    std::vector<std::optional<Plan>> plans(trials.size());
    workers.forEach(static_cast<int>(trials.size()), [&](int, int task) {
        const bool isBackward = Rules::orderMatters(forward_.match) && trials[task].seed % 2 == 1;
        plans[task] =
            dealtPlan(isBackward ? backward_ : forward_, trials[task], mostMoves, [&] { run.checkpoint(); });
        if (plans[task] && isBackward) {
            plans[task] = reversed(std::move(*plans[task]));
        }
    });

    std::int64_t moves = 0;
    for (std::size_t task = 0; task < plans.size(); ++task) {
        moves += plans[task] ? std::ssize(*plans[task]) : mostMoves;
        if (plans[task] && (plan_.empty() || plans[task]->size() <= plan_.size())) {
            plan_ = std::move(*plans[task]);
            parameters_ = trials[task];
        }
    }
    return 1 + moves * (100 + forward_.stackCount()) / 1000;
}

} // namespace poppush
