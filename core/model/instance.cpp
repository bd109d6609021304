#include "core/model/validation.h"

#include "core/model/rules.h"
#include "core/model/wording.h"

#include <poppush/instance.h>

#include <algorithm>
#include <string_view>
#include <unordered_map>

namespace poppush {
namespace {

void requireWithin(const std::string& what, std::int64_t value, int least, int most) {
    if (value < least) {
        throw InputError(what + " must be at least " + std::to_string(least) + ", not " +
                         std::to_string(value));
    }
    if (value > most) {
        throw InputError(what + " is " + std::to_string(value) + ", past the limit of " +
                         std::to_string(most));
    }
}

template <class Stacks>
std::int64_t countObjects(const Stacks& stacks) {
    std::int64_t count = 0;
    for (const auto& stack : stacks) {
        count += std::ssize(stack);
    }
    return count;
}

template <class Stacks>
void validateShape(int depth, const Stacks& start, const Stacks& goal) {
    validateSize(std::ssize(start), depth, 0);
    if (start.size() != goal.size()) {
        throw InputError("the start has " + counted(static_cast<int>(start.size()), "stack") +
                         " but the goal has " + std::to_string(goal.size()));
    }
    for (const auto& [side, stacks] : {std::pair{"start", &start}, std::pair{"goal", &goal}}) {
        requireWithin("the number of objects", countObjects(*stacks), 0, maxObjects);
        for (int stack = 0; stack < std::ssize(*stacks); ++stack) {
            const auto height = static_cast<int>((*stacks)[stack].size());
            if (height > depth) {
                throw InputError(stackName(stack) + " of the " + side + " holds " +
                                 counted(height, "object") + ", but the depth is " + std::to_string(depth));
            }
        }
    }
}

bool startsCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) != 0x80;
}

void validateName(const std::string& name) {
    if (name.find_first_not_of(' ') == std::string::npos) {
        throw InputError("an object has an empty name");
    }
    if (std::ranges::count_if(name, startsCharacter) > maxNameLength) {
        std::size_t shown = 24;
        while (shown < name.size() && !startsCharacter(name[shown])) {
            ++shown;
        }
        throw InputError("the name \"" + name.substr(0, shown) + "...\" is past the limit of " +
                         counted(maxNameLength, "character"));
    }
    const auto control =
        std::ranges::find_if(name, [](unsigned char byte) { return byte < ' ' || byte == 127; });
    if (control != name.end()) {
        throw InputError("the name that begins \"" + std::string(name.begin(), control) +
                         "\" holds a line break, a tab or another control character");
    }
}

void validateEachObjectOnce(const Instance& instance, const Arrangement& arrangement,
                            const std::string& side) {
    std::vector<int> times(instance.names.size());
    for (const Stack& stack : arrangement) {
        for (const ObjectId object : stack) {
            if (object < 0 || object >= instance.objectCount()) {
                throw InputError("object " + std::to_string(object) + " of the " + side + " has no name");
            }
            ++times[object];
        }
    }
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        if (times[object] != 1) {
            throw InputError(instance.names[object] + " stands " + counted(times[object], "time") +
                             " in the " + side + ", not once");
        }
    }
}

void validateRepeatedNames(const Instance& instance) {
    std::unordered_map<std::string_view, int> goalStackOf;
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        for (const ObjectId object : instance.goal[stack]) {
            const std::string& name = instance.names[object];
            const auto [first, isNew] = goalStackOf.try_emplace(name, stack);
            if (!isNew && !Rules::namesMayRepeat(instance.match)) {
                throw InputError(name +
                                 " appears more than once, and names may repeat only in the stack match");
            }
            if (first->second != stack) {
                throw InputError("copies of " + name + " must share one goal stack, but they are in " +
                                 stackName(first->second) + " and " + stackName(stack));
            }
        }
    }
}

[[noreturn]] void throwUnmatched(const std::string& name, const NamedStacks& start, const NamedStacks& goal) {
    const auto copiesIn = [&name](const NamedStacks& stacks) {
        int copies = 0;
        for (const auto& stack : stacks) {
            copies += static_cast<int>(std::ranges::count(stack, name));
        }
        return copies;
    };
    const int inStart = copiesIn(start);
    const int inGoal = copiesIn(goal);
    if (inStart == 0) {
        throw InputError(name + " is in the goal but not in the start");
    }
    if (inGoal == 0) {
        throw InputError(name + " is in the start but not in the goal");
    }
    throw InputError(name + " stands " + counted(inStart, "time") + " in the start but " +
                     counted(inGoal, "time") + " in the goal");
}

} // namespace

void validateSize(std::int64_t stacks, std::int64_t depth, std::int64_t objects) {
    requireWithin("the number of stacks", stacks, 1, maxStacks);
    requireWithin("the depth", depth, 1, maxDepth);
    requireWithin("the number of objects", objects, 0, maxObjects);
    if (objects > stacks * depth) {
        throw InputError(std::to_string(objects) + " objects do not fit in " +
                         counted(static_cast<int>(stacks), "stack") + " of depth " + std::to_string(depth));
    }
}

void validate(const Instance& instance) {
    validateShape(instance.depth, instance.start, instance.goal);
    std::ranges::for_each(instance.names, validateName);
    validateEachObjectOnce(instance, instance.start, "start");
    validateEachObjectOnce(instance, instance.goal, "goal");
    validateRepeatedNames(instance);
}

Instance makeInstance(int depth, Match match, const NamedStacks& start, const NamedStacks& goal) {
    validateShape(depth, start, goal);
    Instance instance{depth, match, {}, Arrangement(start.size()), Arrangement(goal.size())};

    struct Copies {
        std::vector<ObjectId> objects;
        std::size_t inGoal = 0;
    };
    std::unordered_map<std::string_view, Copies> copiesOf;
    for (std::size_t stack = 0; stack < start.size(); ++stack) {
        for (const std::string& name : start[stack]) {
            validateName(name);
            copiesOf[name].objects.push_back(instance.objectCount());
            instance.start[stack].push_back(instance.objectCount());
            instance.names.push_back(name);
        }
    }
    for (std::size_t stack = 0; stack < goal.size(); ++stack) {
        for (const std::string& name : goal[stack]) {
            validateName(name);
            Copies& copies = copiesOf[name];
            if (copies.inGoal == copies.objects.size()) {
                throwUnmatched(name, start, goal);
            }
            instance.goal[stack].push_back(copies.objects[copies.inGoal++]);
        }
    }
    for (const std::string& name : instance.names) {
        if (const Copies& copies = copiesOf[name]; copies.inGoal < copies.objects.size()) {
            throwUnmatched(name, start, goal);
        }
    }
    validateRepeatedNames(instance);
    return instance;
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
    std::vector<Position> positions(last + 1);
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        for (int height = 0; height < std::ssize(arrangement[stack]); ++height) {
            positions[arrangement[stack][height]] = {stack, height};
        }
    }
    return positions;
}

} // namespace poppush
