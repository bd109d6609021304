// Walks outwards from a goal through every arrangement, layer by layer. Only small sizes fit.
#pragma once

#include "core/model/random_source.h"

#include <poppush/instance.h>

#include <functional>
#include <optional>

namespace poppush {

struct FarStart {
    Arrangement start;
    int distance = 0;
};

/// A random arrangement that needs just `distance` moves, or if there is none, one that needs most.
/// Nothing if the arrangements are too many, or once `mustEnd` says so.
std::optional<FarStart> farStart(const Instance& instance, int distance, RandomSource& random,
                                 const std::function<bool()>& mustEnd);

} // namespace poppush
