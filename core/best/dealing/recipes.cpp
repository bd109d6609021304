#include "core/best/dealing/recipes.h"

#include <algorithm>
#include <cmath>

namespace poppush {

std::vector<Recipe> likelyRecipes(const Instance& instance) {
    const int stacks = instance.stackCount();
    const int height = std::min(instance.depth, (instance.objectCount() + stacks - 2) / (stacks - 1));
    // A pool of m stacks' worth sorts about 2m ways in each round, and the two rounds multiply.
    const double ways = std::sqrt(stacks);
    const auto pool = static_cast<int>(std::lround(instance.depth * std::min(0.8 / ways, 0.33)));
    const int body = std::clamp(instance.depth - std::max(1, pool), 1, std::max(1, height));
    // A shallow stack is dealt onto fewer piles than that.
    const int reach =
        std::max(static_cast<int>(std::lround(1.3 * ways)), 5 * stacks / (2 * instance.depth + 1));

    std::vector<Recipe> recipes;
    if (height > stacks) {
        // With few stacks, much hangs on the order of the visits.
        for (std::uint64_t seed = 1; seed <= (stacks < 8 ? 3U : 1U); ++seed) {
            recipes.push_back({body, reach, true, seed});
        }
    }
    recipes.insert(recipes.end(), {{body, reach}, {instance.depth, 0}});
    if (instance.freeSlots() >= 2 * instance.depth) { // The free room is a pool already.
        recipes.insert(recipes.end(), {{body, 0}, {body, 1 + reach / 4}, {body, 1 + reach / 4, true}});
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
    vary(recipe.roomWeight, 3, 1, 0, 12);
    recipe.sortsInPlace ^= random.below(10) == 0;
    recipe.seed = random.below(1 << 30);
    return recipe;
}

} // namespace poppush
