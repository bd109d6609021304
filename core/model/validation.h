// The checks on an instance's size, for callers that have no instance yet.
#pragma once

#include <cstdint>

namespace poppush {

/// Throws InputError for a size past a limit, or with more objects than slots.
void validateSize(std::int64_t stacks, std::int64_t depth, std::int64_t objects);

} // namespace poppush
