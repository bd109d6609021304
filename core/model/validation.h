// Parts of validate(), for callers that have no instance yet. All throw InputError.
#pragma once

#include <poppush/random.h>

#include <cstdint>

namespace poppush {

/// For a size past a limit, or with more objects than slots.
void validateSize(std::int64_t stacks, std::int64_t depth, std::int64_t objects);

/// `depths` has one for each of the stacks.
void validateDepths(const std::vector<int>& depths, std::int64_t stacks);

void validateName(const std::string& name);

/// For a match and a rule that do not go together.
void validateKind(Match match, Rule rule);

/// For a size that the kind does not fit.
void validateRandomKind(const RandomKind& kind, int stacks, int depth, int objects);

} // namespace poppush
