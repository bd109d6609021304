#include "core/model/validation.h"

#include "core/model/kinds.h"
#include "core/model/wording.h"

#include <algorithm>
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

bool startsCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) != 0x80;
}

std::string theMatch(Match match) {
    return "the match " + std::string(traitsOf(match).id);
}

void validateShape(const Instance& instance) {
    validateSize(std::ssize(instance.start), instance.depth, 0);
    if (!instance.depths.empty()) {
        validateDepths(instance.depths, instance.stackCount());
        if (instance.depth != std::ranges::max(instance.depths)) {
            throw InputError("the depth must be that of the deepest stack");
        }
    }
    if (instance.start.size() != instance.goal.size()) {
        throw InputError("the start has " + counted(instance.stackCount(), "stack") + " but the goal has " +
                         std::to_string(instance.goal.size()));
    }
    requireWithin("the number of objects", std::ssize(instance.names), 0, maxObjects);
    for (const auto& [side, stacks] :
         {std::pair{"start", &instance.start}, std::pair{"goal", &instance.goal}}) {
        for (int stack = 0; stack < std::ssize(*stacks); ++stack) {
            const auto height = static_cast<int>((*stacks)[stack].size());
            if (height > instance.depthOf(stack)) {
                throw InputError(stackName(stack) + " of the " + side + " holds " +
                                 counted(height, "object") +
                                 (instance.depths.empty() ? ", but the depth is " : ", but its depth is ") +
                                 std::to_string(instance.depthOf(stack)));
            }
        }
    }
}

void validateTimes(const Instance& instance, const Arrangement& arrangement, const std::string& side,
                   int least) {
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
        if (times[object] < least || times[object] > 1) {
            throw InputError(instance.names[object] + " stands " + counted(times[object], "time") +
                             " in the " + side + ", not once");
        }
    }
}

void validateGoal(const Instance& instance) {
    const MatchTraits& traits = traitsOf(instance.match);
    if (!traits.hasGoal && !std::ranges::all_of(instance.goal, &Stack::empty)) {
        throw InputError(theMatch(instance.match) + " takes no goal");
    }
    if (!traits.fixesStacks && !instance.open.empty()) {
        throw InputError("open stacks need the match exact or stack, not " + std::string(traits.id));
    }
    for (const int stack : instance.open) {
        if (stack < 0 || stack >= instance.stackCount()) {
            throw InputError(stackName(stack) + " is listed as open, but there is no such stack");
        }
    }
    if (std::ranges::adjacent_find(instance.open, std::greater_equal{}) != instance.open.end()) {
        throw InputError("the open stacks must be listed once each, in rising order");
    }
    validateTimes(instance, instance.goal, "goal", traits.hasGoal && instance.open.empty() ? 1 : 0);
}

void validateExit(const Instance& instance) {
    if (instance.match != Match::Retrieve) {
        throw InputError("an exit order needs the match retrieve, not " +
                         std::string(traitsOf(instance.match).id));
    }
    validateTimes(instance, {*instance.exit}, "exit order", 0);
    const std::vector<ObjectId> first = firstCopies(instance);
    std::vector<int> copies(first.size());
    for (const ObjectId object : first) {
        ++copies[object];
    }
    for (const ObjectId object : *instance.exit) {
        if (copies[first[object]] > 1) {
            throw InputError(instance.names[object] +
                             " is in the exit order, so only one object may have that name, not " +
                             std::to_string(copies[first[object]]));
        }
    }
}

void validateNumbers(const Instance& instance, const std::string& cause) {
    std::unordered_map<std::int64_t, const std::string*> nameOf;
    for (const std::string& name : instance.names) {
        const std::optional<std::int64_t> number = wholeNumberIn(name);
        if (!number) {
            throw InputError(
                std::string(cause).append(" needs names that are whole numbers, and ").append(name) +
                " is not one");
        }
        if (const std::string& earlier = *nameOf.try_emplace(*number, &name).first->second; earlier != name) {
            throw InputError(std::string(earlier).append(" and ").append(name) +
                             " are the same number: write them alike");
        }
    }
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

void validateDepths(const std::vector<int>& depths, std::int64_t stacks) {
    if (std::ssize(depths) != stacks) {
        throw InputError("there are " + counted(static_cast<int>(depths.size()), "depth") + " for " +
                         counted(static_cast<int>(stacks), "stack") + ": give one for all, or one for each");
    }
    for (int stack = 0; stack < stacks; ++stack) {
        requireWithin("the depth of " + stackName(stack), depths[stack], 1, maxDepth);
    }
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

void validateKind(Match match, Rule rule) {
    if (traitsOf(rule).rule == Rule::Blockers && match != Match::Retrieve) {
        throw InputError("the rule blockers needs the match retrieve, not " +
                         std::string(traitsOf(match).id));
    }
}

void validate(const Instance& instance) {
    validateKind(instance.match, instance.rule);
    validateShape(instance);
    std::ranges::for_each(instance.names, validateName);
    validateTimes(instance, instance.start, "start", 1);
    validateGoal(instance);
    if (instance.exit) {
        validateExit(instance);
    }
    if (const std::string_view cause = whatNeedsNumbers(instance); !cause.empty()) {
        validateNumbers(instance, std::string(cause));
    }
}

} // namespace poppush
