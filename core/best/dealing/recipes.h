// Which recipes are worth trying on an instance. It must have three or more stacks.
#pragma once

#include "core/best/dealing/timetable.h"
#include "core/model/random_source.h"

namespace poppush {

/// A few guesses from the instance's shape, the likeliest first.
std::vector<Recipe> likelyRecipes(const Instance& instance);

/// With a new seed, and often with other numbers close by.
Recipe recipeNear(Recipe recipe, const Instance& instance, RandomSource& random);

} // namespace poppush
