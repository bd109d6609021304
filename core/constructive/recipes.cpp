#include "core/constructive/recipes.h"

#include <algorithm>
#include <cmath>

namespace poppush {

std::vector<Recipe> likelyRecipes(const Instance& instance) {
    const int stacks = instance.stackCount();
    const int height = std::min(instance.depth, (instance.objectCount() + stacks - 2) / (stacks - 1));
    // A pool of m stacks' worth sorts about 2m ways in each round, and the two rounds multiply.
    const double ways = std::sqrt(stacks);
    const int pool = static_cast<int>(std::lround(0.8 * instance.depth / ways));
    const int body = std::clamp(instance.depth - pool, 1, std::max(1, height));
    const int reach = static_cast<int>(std::lround(1.3 * ways));

    std::vector<Recipe> recipes{{body, reach, 0}, {body, 0, 0}, {instance.depth, 0, 0}};
    for (int presorts = 1; instance.match == Match::Exact && presorts <= std::min(2, height / stacks);
         ++presorts) {
        recipes.push_back({body, reach, presorts});
    }
    return recipes;
}

Recipe recipeNear(Recipe recipe, const Instance& instance, RandomSource& random) {
    const auto vary = [&](int& number, int oneIn, int stride, int least, int most) {
        if (random.below(oneIn) == 0) {
            number = std::clamp(number + random.below(2 * stride + 1) - stride, least, most);
        }
    };
    vary(recipe.bodyHeight, 2, 1 + instance.depth / 12, 1, instance.depth);
    vary(recipe.reach, 2, 1 + recipe.reach / 4, 0, 2 * instance.stackCount());
    vary(recipe.presorts, 8, 1, 0, mostPresorts);
    recipe.seed = random.below(1 << 30);
    return recipe;
}

} // namespace poppush
