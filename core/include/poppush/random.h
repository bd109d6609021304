// Random instances: the paper's, and those of every other kind.
#pragma once

#include <poppush/instance.h>

#include <cstdint>

namespace poppush {

/// Drops the shuffled objects "1", "2", ... one by one on a random stack with room, once for the start
/// and once for the goal. A seed gives the same instance on every platform. With fewer than three stacks,
/// or fewer free slots than the depth, the result may be impossible. Throws InputError for a bad size.
Instance randomInstance(int stacks, int depth, int objects, std::uint64_t seed, Match match = Match::Exact);

/// All that a random instance has, apart from its size and its seed.
struct RandomKind {
    Match match = Match::Exact;
    Rule rule = Rule::Free;
    std::vector<int> depths{}; ///< One for each stack. Empty gives all the same depth.
    int copies = 0;            ///< Of each name. 0 is a stack's worth with Rule::Same, and otherwise one.
    int freeObjects = 0; ///< Left to open stacks by the goal or, with Match::Retrieve, that do not leave.

    bool operator==(const RandomKind&) const = default;
};

/// As randomInstance(), but yards are filled evenly, discs stand on larger ones under Rule::Smaller, and
/// under Rule::Same the balls fill the first stacks and end sorted by name. `depth` is ignored if the kind
/// has depths. The result may be impossible. Throws InputError for a bad size or a kind that contradicts
/// itself.
Instance randomInstanceOf(const RandomKind& kind, int stacks, int depth, int objects, std::uint64_t seed);

} // namespace poppush
