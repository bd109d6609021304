// From names to objects, and back.
#include <poppush/instance.h>

#include "core/model/kinds.h"
#include "core/model/validation.h"
#include "core/model/wording.h"

#include <algorithm>
#include <string_view>
#include <unordered_map>

namespace poppush {
namespace {

[[noreturn]] void throwUnmatched(const std::string& name, const NamedInstance& named) {
    const auto copiesIn = [&name](const NamedStacks& stacks) {
        int copies = 0;
        for (const auto& stack : stacks) {
            copies += static_cast<int>(std::ranges::count(stack, name));
        }
        return copies;
    };
    const int inStart = copiesIn(named.start);
    const int inGoal = copiesIn(named.goal);
    if (inStart == 0) {
        throw InputError(name + " is in the goal but not in the start");
    }
    if (inGoal == 0) {
        throw InputError(name + " is in the start but not in the goal" +
                         (traitsOf(named.match).fixesStacks ? ", and no stack is open to take it" : ""));
    }
    throw InputError(name + " stands " + counted(inStart, "time") + " in the start but " +
                     counted(inGoal, "time") + " in the goal");
}

struct Copies {
    std::vector<ObjectId> objects;
    std::size_t inGoal = 0;
};
using CopiesByName = std::unordered_map<std::string_view, Copies>;

void takeDepths(Instance& instance, const std::vector<int>& depths) {
    if (depths.size() != 1) {
        validateDepths(depths, instance.stackCount());
    }
    instance.depth = depths.empty() ? 0 : std::ranges::max(depths);
    validateSize(instance.stackCount(), instance.depth, 0);
    if (std::ranges::min(depths) != instance.depth) {
        instance.depths = depths;
    }
}

void takeGoal(Instance& instance, const NamedInstance& named, CopiesByName& copiesOf) {
    for (std::size_t stack = 0; stack < named.goal.size(); ++stack) {
        for (const std::string& name : named.goal[stack]) {
            validateName(name);
            Copies& copies = copiesOf[name];
            if (copies.inGoal == copies.objects.size()) {
                throwUnmatched(name, named);
            }
            instance.goal[stack].push_back(copies.objects[copies.inGoal++]);
        }
    }
    if (traitsOf(named.match).hasGoal && named.open.empty() && named.goal.size() == named.start.size()) {
        for (const std::string& name : instance.names) {
            if (const Copies& copies = copiesOf[name]; copies.inGoal < copies.objects.size()) {
                throwUnmatched(name, named);
            }
        }
    }
}

/// Gives the tallest tower the deepest stack, and so on, unless all fit as they are.
void fitTowers(Instance& instance) {
    std::vector<int> stacks(instance.goal.size());
    std::iota(stacks.begin(), stacks.end(), 0);
    if (std::ranges::all_of(
            stacks, [&](int stack) { return std::ssize(instance.goal[stack]) <= instance.depthOf(stack); })) {
        return;
    }
    Arrangement towers = instance.goal;
    std::ranges::stable_sort(towers, std::greater{}, &Stack::size);
    std::ranges::stable_sort(stacks, std::greater{}, [&](int stack) { return instance.depthOf(stack); });
    Arrangement fitted(towers.size());
    for (std::size_t place = 0; place < towers.size(); ++place) {
        if (std::ssize(towers[place]) > instance.depthOf(stacks[place])) {
            return;
        }
        fitted[stacks[place]] = std::move(towers[place]);
    }
    instance.goal = std::move(fitted);
}

} // namespace

Instance instanceFrom(const NamedInstance& named) {
    const bool hasGoal = traitsOf(named.match).hasGoal;
    Instance instance{1,
                      named.match,
                      {},
                      Arrangement(named.start.size()),
                      Arrangement(hasGoal || !named.goal.empty() ? named.goal.size() : named.start.size())};
    takeDepths(instance, named.depths);
    instance.rule = named.rule;
    instance.open = named.open;
    std::ranges::sort(instance.open);
    instance.open.erase(std::unique(instance.open.begin(), instance.open.end()), instance.open.end());

    CopiesByName copiesOf;
    for (std::size_t stack = 0; stack < named.start.size(); ++stack) {
        for (const std::string& name : named.start[stack]) {
            validateName(name);
            copiesOf[name].objects.push_back(instance.objectCount());
            instance.start[stack].push_back(instance.objectCount());
            instance.names.push_back(name);
        }
    }
    takeGoal(instance, named, copiesOf);
    if (named.match == Match::Anywhere && instance.goal.size() == instance.start.size()) {
        fitTowers(instance);
    }
    if (named.exit) {
        instance.exit.emplace();
        for (const std::string& name : *named.exit) {
            validateName(name);
            if (copiesOf[name].objects.empty()) {
                throw InputError(name + " is in the exit order but not in the start");
            }
            instance.exit->push_back(copiesOf[name].objects.front());
        }
    }
    validate(instance);
    return instance;
}

Instance makeInstance(int depth, Match match, const NamedStacks& start, const NamedStacks& goal) {
    return instanceFrom({{depth}, match, start, goal});
}

NamedInstance namedInstanceOf(const Instance& instance) {
    return {instance.depths.empty() ? std::vector{instance.depth} : instance.depths,
            instance.match,
            namesOf(instance, instance.start),
            traitsOf(instance.match).hasGoal ? namesOf(instance, instance.goal) : NamedStacks(),
            instance.rule,
            instance.open,
            instance.exit ? std::optional(namesOf(instance, {*instance.exit}).front()) : std::nullopt};
}

NamedStacks namesOf(const Instance& instance, const Arrangement& arrangement) {
    NamedStacks named(arrangement.size());
    for (std::size_t stack = 0; stack < arrangement.size(); ++stack) {
        for (const ObjectId object : arrangement[stack]) {
            named[stack].push_back(instance.names[object]);
        }
    }
    return named;
}

std::vector<Position> positionsOf(const Arrangement& arrangement) {
    ObjectId last = -1;
    for (const Stack& stack : arrangement) {
        last = stack.empty() ? last : std::max(last, std::ranges::max(stack));
    }
    return positionsAmong(arrangement, last + 1);
}

std::vector<Position> positionsAmong(const Arrangement& arrangement, int objectCount) {
    std::vector<Position> positions(objectCount, {-1, -1});
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        for (int height = 0; height < std::ssize(arrangement[stack]); ++height) {
            positions[arrangement[stack][height]] = {stack, height};
        }
    }
    return positions;
}

} // namespace poppush
