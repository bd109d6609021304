#include "core/model/kinds.h"

#include <algorithm>
#include <bit>
#include <charconv>

namespace poppush {

const MatchTraits& traitsOf(Match match) {
    const auto* found = std::ranges::find(allMatches, match, &MatchTraits::match);
    return found != allMatches.end() ? *found : throw InputError("there is no such match");
}

const RuleTraits& traitsOf(Rule rule) {
    const auto* found = std::ranges::find(allRules, rule, &RuleTraits::rule);
    return found != allRules.end() ? *found : throw InputError("there is no such rule");
}

std::optional<Match> matchWithId(std::string_view id) {
    const auto* found = std::ranges::find(allMatches, id, &MatchTraits::id);
    return found != allMatches.end() ? std::optional(found->match) : std::nullopt;
}

std::optional<Rule> ruleWithId(std::string_view id) {
    const auto* found = std::ranges::find(allRules, id, &RuleTraits::id);
    return found != allRules.end() ? std::optional(found->rule) : std::nullopt;
}

std::optional<std::int64_t> wholeNumberIn(std::string_view name) {
    constexpr std::size_t mostDigits = 18;
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), value);
    const bool isWhole = error == std::errc() && end == name.data() + name.size();
    return isWhole && name.size() <= mostDigits + (value < 0 ? 1 : 0) ? std::optional(value) : std::nullopt;
}

std::string_view whatNeedsNumbers(const Instance& instance) {
    if (instance.match == Match::Sorted) {
        return "the match sorted";
    }
    if (instance.rule == Rule::Smaller) {
        return "the rule smaller";
    }
    return instance.match == Match::Retrieve && !instance.exit ? "the match retrieve without an exit order"
                                                               : "";
}

bool isPapersKind(const Instance& instance) {
    if (!traitsOf(instance.match).fixesStacks || instance.rule != Rule::Free || !instance.open.empty() ||
        std::ranges::any_of(instance.depths, [&](int depth) { return depth != instance.depth; })) {
        return false;
    }
    const std::vector<ObjectId> first = firstCopies(instance);
    const std::vector<Position> goals = positionsAmong(instance.goal, instance.objectCount());
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        if (first[object] != object &&
            (instance.match == Match::Exact || goals[object].stack != goals[first[object]].stack)) {
            return false;
        }
    }
    return true;
}

// Rules are made often, and a standard hash map would allocate for each name.
std::vector<ObjectId> firstCopies(const Instance& instance) {
    std::vector<ObjectId> table(std::bit_ceil(2 * instance.names.size() + 1), -1);
    std::vector<ObjectId> first(instance.names.size());
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        const std::string& name = instance.names[object];
        std::size_t slot = std::hash<std::string>{}(name) & (table.size() - 1);
        while (table[slot] >= 0 && instance.names[table[slot]] != name) {
            slot = (slot + 1) & (table.size() - 1);
        }
        table[slot] = first[object] = table[slot] < 0 ? object : table[slot];
    }
    return first;
}

} // namespace poppush
