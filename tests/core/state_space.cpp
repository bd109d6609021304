#include "tests/core/state_space.h"

#include <algorithm>
#include <deque>

namespace poppush::testing {
namespace {

NamedStacks lettersOf(const std::vector<std::string>& words) {
    NamedStacks stacks;
    for (const std::string& word : words) {
        stacks.emplace_back();
        for (const char letter : word) {
            stacks.back().emplace_back(1, letter);
        }
    }
    return stacks;
}

std::string textOf(const NamedStacks& stacks) {
    std::string text;
    for (const auto& stack : stacks) {
        text += "[ ";
        for (const std::string& name : stack) {
            text += name + " ";
        }
        text += "]";
    }
    return text;
}

} // namespace

Instance lettered(int depth, const std::vector<std::string>& start, const std::vector<std::string>& goal,
                  Match match) {
    return makeInstance(depth, match, lettersOf(start), lettersOf(goal));
}

Instance paperExample() {
    return lettered(2, {"3", "42", "1"}, {"12", "34", ""});
}

std::vector<Arrangement> neighbours(const Arrangement& arrangement, int depth) {
    std::vector<Arrangement> result;
    for (int from = 0; from < std::ssize(arrangement); ++from) {
        for (int to = 0; to < std::ssize(arrangement); ++to) {
            if (!whyIllegal(arrangement, depth, {from, to})) {
                applyMove(result.emplace_back(arrangement), {from, to});
            }
        }
    }
    return result;
}

std::vector<Arrangement> allArrangements(const Instance& instance) {
    std::vector<Arrangement> partial{Arrangement(instance.stackCount())};
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        std::vector<Arrangement> larger;
        for (const Arrangement& arrangement : partial) {
            for (int stack = 0; stack < instance.stackCount(); ++stack) {
                const auto size = static_cast<int>(arrangement[stack].size());
                for (int height = 0; size < instance.depth && height <= size; ++height) {
                    Stack& grown = larger.emplace_back(arrangement)[stack];
                    grown.insert(grown.begin() + height, object);
                }
            }
        }
        partial = std::move(larger);
    }
    return partial;
}

Distances distancesFrom(const std::vector<Arrangement>& origins, int depth) {
    Distances distances;
    std::deque<Distances::const_iterator> queue;
    for (const Arrangement& origin : origins) {
        queue.emplace_back(distances.emplace(origin, 0).first);
    }
    for (; !queue.empty(); queue.pop_front()) {
        for (Arrangement& next : neighbours(queue.front()->first, depth)) {
            if (const auto [entry, isNew] = distances.try_emplace(std::move(next), queue.front()->second + 1);
                isNew) {
                queue.emplace_back(entry);
            }
        }
    }
    return distances;
}

Distances distancesToGoal(const Instance& instance) {
    std::vector<Arrangement> goals = allArrangements(instance);
    std::erase_if(goals, [&](const Arrangement& arrangement) { return !isGoal(instance, arrangement); });
    return distancesFrom(goals, instance.depth);
}

std::optional<int> shortestLength(const Instance& instance) {
    const Distances distances = distancesToGoal(instance);
    const auto found = distances.find(instance.start);
    return found == distances.end() ? std::nullopt : std::optional(found->second);
}

std::string describe(const Instance& instance, const Arrangement& arrangement) {
    return textOf(namesOf(instance, arrangement)) + " to " + textOf(namesOf(instance, instance.goal)) +
           ", depth " + std::to_string(instance.depth) +
           (instance.match == Match::Exact ? ", exact" : ", stack match");
}

} // namespace poppush::testing
