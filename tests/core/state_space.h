// The truth that the tests compare with: whole state spaces, walked by the plain rules alone.
#pragma once

#include <poppush/instance.h>
#include <poppush/plan.h>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace poppush::testing {

struct Size {
    int stacks;
    int depth;
    int objects;
};

using Distances = std::map<Arrangement, int>;

/// From words such as {"ab", "", "c"}: a letter is an object.
Instance lettered(int depth, const std::vector<std::string>& start, const std::vector<std::string>& goal,
                  Match match = Match::Exact);

Instance paperExample();

std::vector<Arrangement> neighbours(const Arrangement& arrangement, int depth);

/// Every arrangement of the instance's objects, reachable or not.
std::vector<Arrangement> allArrangements(const Instance& instance);

/// For each arrangement that can be reached, the fewest moves from any of the origins.
Distances distancesFrom(const std::vector<Arrangement>& origins, int depth);

/// For each arrangement that can reach the goal, the fewest moves that it needs.
Distances distancesToGoal(const Instance& instance);

/// Nothing if the instance is impossible.
std::optional<int> shortestLength(const Instance& instance);

/// For a failure's message.
std::string describe(const Instance& instance, const Arrangement& arrangement);

} // namespace poppush::testing
