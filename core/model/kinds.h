// What the matches and the rules are called in files and commands, and what each asks of an instance.
#pragma once

#include <poppush/instance.h>

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace poppush {

struct MatchTraits {
    Match match;
    std::string_view id;
    bool hasGoal;      ///< The goal is drawn. Otherwise its stacks are empty.
    bool fixesStacks;  ///< The goal says which stack an object ends in, and stacks may be open.
    bool orderMatters; ///< The goal says what an object ends on.
};

struct RuleTraits {
    Rule rule;
    std::string_view id;
};

inline constexpr std::array allMatches{MatchTraits{Match::Exact, "exact", true, true, true},
                                       MatchTraits{Match::ByStack, "stack", true, true, false},
                                       MatchTraits{Match::Anywhere, "anywhere", true, false, true},
                                       MatchTraits{Match::Sorted, "sorted", false, false, false},
                                       MatchTraits{Match::Retrieve, "retrieve", false, false, false}};

inline constexpr std::array allRules{RuleTraits{Rule::Free, "free"}, RuleTraits{Rule::Smaller, "smaller"},
                                     RuleTraits{Rule::Same, "same"}, RuleTraits{Rule::Blockers, "blockers"}};

/// Both throw InputError for a value that the enumeration does not have.
const MatchTraits& traitsOf(Match match);
const RuleTraits& traitsOf(Rule rule);

std::optional<Match> matchWithId(std::string_view id);
std::optional<Rule> ruleWithId(std::string_view id);

/// Up to 18 digits, after a minus sign or none.
std::optional<std::int64_t> wholeNumberIn(std::string_view name);

/// What makes the instance's names numbers, such as "the match sorted". Empty if they may be any text.
std::string_view whatNeedsNumbers(const Instance& instance);

/// Whether it is one of the paper's two kinds, which are all that version 1 of the file format holds.
bool isPapersKind(const Instance& instance);

/// For each object, the first object that has its name.
std::vector<ObjectId> firstCopies(const Instance& instance);

} // namespace poppush
