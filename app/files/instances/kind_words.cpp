#include "app/files/instances/kind_words.h"

#include "app/files/instances/typed_names.h"
#include "app/files/text/text_input.h"
#include "app/files/text/text_lines.h"
#include "core/model/kinds.h"

#include <algorithm>

namespace poppush {
namespace {

template <class Table>
const typename Table::value_type* traitsNamed(const Table& table, std::string_view id) {
    const auto found =
        std::ranges::find_if(table, [id](const auto& traits) { return sameWord(id, traits.id); });
    return found == table.end() ? nullptr : &*found;
}

template <class Table>
const typename Table::value_type& requireNamed(const Table& table, std::string_view id,
                                               const std::string& what) {
    if (const auto* traits = traitsNamed(table, id)) {
        return *traits;
    }
    std::string choices;
    for (const auto& traits : table) {
        choices.append(choices.empty() ? "" : &traits == &table.back() ? " or " : ", ").append(traits.id);
    }
    throw InputError(what + " must be " + choices + ", not " + quotedExcerpt(id));
}

} // namespace

std::string_view matchId(Match match) {
    return traitsOf(match).id;
}

std::string_view ruleId(Rule rule) {
    return traitsOf(rule).id;
}

std::optional<Match> matchNamed(std::string_view id) {
    const MatchTraits* traits = traitsNamed(allMatches, id);
    return traits != nullptr ? std::optional(traits->match) : std::nullopt;
}

std::optional<Rule> ruleNamed(std::string_view id) {
    const RuleTraits* traits = traitsNamed(allRules, id);
    return traits != nullptr ? std::optional(traits->rule) : std::nullopt;
}

Match parseMatch(std::string_view id, const std::string& what) {
    return requireNamed(allMatches, id, what).match;
}

Rule parseRule(std::string_view id, const std::string& what) {
    return requireNamed(allRules, id, what).rule;
}

std::vector<int> parseDepths(QStringView text, const std::string& what) {
    std::vector<int> depths;
    readTypedNames(text, [&](const QString& word, QStringView /*written*/) {
        if (std::ssize(depths) == maxStacks) {
            throw InputError(what + " is past the limit of " + std::to_string(maxStacks) + " stacks");
        }
        depths.push_back(countUpTo(maxDepth, word, what));
    });
    return depths.empty() ? std::vector{countUpTo(maxDepth, text, what)} : depths;
}

std::string joinedNumbers(const std::vector<int>& numbers, std::string_view separator, int offset) {
    std::string text;
    for (const int number : numbers) {
        text.append(text.empty() ? "" : separator).append(std::to_string(number + offset));
    }
    return text;
}

} // namespace poppush
