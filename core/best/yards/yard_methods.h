// The methods of `best` for container yards: Match::Sorted and Match::Retrieve.
#pragma once

#include "core/best/methods.h"

namespace poppush {

/// Those that apply to the problem. Empty for any other kind.
std::vector<MethodKind> yardMethodsFor(const Problem& problem);

} // namespace poppush
