// Matches, rules and depths as files and command lines spell them.
#pragma once

#include <poppush/instance.h>

#include <QStringView>

#include <string_view>

namespace poppush {

std::string_view matchId(Match match);
std::string_view ruleId(Rule rule);

/// In capitals or not.
std::optional<Match> matchNamed(std::string_view id);
std::optional<Rule> ruleNamed(std::string_view id);

/// The same, but they throw InputError that begins with `what` and lists the choices.
Match parseMatch(std::string_view id, const std::string& what);
Rule parseRule(std::string_view id, const std::string& what);

/// "3", "3 2 4" or "3,2,4": at least one. Throws InputError that begins with `what`.
std::vector<int> parseDepths(QStringView text, const std::string& what);

/// Each with `offset` added.
std::string joinedNumbers(const std::vector<int>& numbers, std::string_view separator, int offset = 0);

} // namespace poppush
