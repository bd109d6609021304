#include "core/best/dealing/recipe_search.h"

#include "core/best/dealing/dealer.h"
#include "core/constructive/reduction.h"
#include "core/model/problem.h"

#include <algorithm>

namespace poppush {

RecipeSearch::RecipeSearch(const Instance& instance)
    : forward_(withoutFrozenLayers(instance)), backward_(forward_) {
    std::swap(backward_.start, backward_.goal);
}

std::int64_t RecipeSearch::step(Workers& workers, Run& run) {
    std::vector<Recipe> recipes;
    if (plan_.empty()) {
        recipes = likelyRecipes(forward_);
    } else {
        recipes.resize(4 * static_cast<std::size_t>(workers.count()));
        std::ranges::generate(recipes, [this] { return recipeNear(recipe_, forward_, random_); });
    }
    const int mostMoves = plan_.empty() ? 100 * forward_.objectCount() : static_cast<int>(plan_.size());
    std::vector<std::optional<Plan>> plans(recipes.size());
    workers.forEach(static_cast<int>(recipes.size()), [&](int, int task) {
        const bool isBackward = Rules::orderMatters(forward_.match) && recipes[task].seed % 2 == 1;
        plans[task] =
            dealtPlan(isBackward ? backward_ : forward_, recipes[task], mostMoves, [&] { run.checkpoint(); });
        if (plans[task] && isBackward) {
            plans[task] = reversed(std::move(*plans[task]));
        }
    });

    std::int64_t moves = 0;
    for (std::size_t task = 0; task < plans.size(); ++task) {
        moves += plans[task] ? std::ssize(*plans[task]) : mostMoves;
        if (plans[task] && (plan_.empty() || plans[task]->size() <= plan_.size())) {
            plan_ = std::move(*plans[task]);
            recipe_ = recipes[task];
        }
    }
    return 1 + moves * (100 + forward_.stackCount()) / 1000;
}

} // namespace poppush
