// A further bound for Rule::Blockers, where the turn in which each bad object first moves is known.
//
// An object that is put down for good stays until it leaves, and meanwhile no larger one can be put for good
// on that stack. So two objects *clash* if the larger first moves while the smaller waits. Each object needs
// a stack that takes it in its turn and that none it clashes with has, or else a second move: a list
// colouring.
#pragma once

#include "core/best/yards/bay.h"

#include <array>

namespace poppush::yards {

class Clashes {
public:
    /// A bit for each stack.
    using Stacks = std::uint32_t;
    static constexpr int mostStacks = 32;

    void clear() { count_ = 0; }
    /// In the order of the turns, and in a stack from the top down. Past 64 objects, it ignores the rest.
    void add(int number, int turn, int source, Stacks takers);
    /// The fewest that move twice, or anything over `most` if it is more than that. Each step is taken off
    /// `effort`, and where that runs out the answer is too low.
    int fewestStranded(int most, int& effort);

private:
    /// A bit for each object.
    using Objects = std::uint64_t;
    static constexpr int mostObjects = 64;
    using Takers = std::array<Stacks, mostObjects>;

    struct Blocker {
        int number;
        int turn;
        int source;
    };

    int strandedOf(Objects open, const Takers& takers, int most);
    int strandedOfGroup(Objects group, const Takers& takers, int most);
    int settleEasyOnes(Objects& open, const Takers& takers);

    int count_ = 0;
    int effort_ = 0;
    std::array<Blocker, mostObjects> blockers_{};
    std::array<Objects, mostObjects> clashes_{};
    Takers takers_{};
};

} // namespace poppush::yards
