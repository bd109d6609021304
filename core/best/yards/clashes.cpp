#include "core/best/yards/clashes.h"

#include <bit>
#include <limits>

namespace poppush::yards {
namespace {

constexpr std::uint64_t bitAt(int index) {
    return std::uint64_t{1} << index;
}

template <class Visit>
void forEachBit(std::uint64_t bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1) {
        visit(std::countr_zero(bits));
    }
}

} // namespace

void Clashes::add(int number, int turn, int source, Stacks takers) {
    if (count_ == mostObjects) {
        return;
    }
    clashes_[count_] = 0;
    for (int index = 0; index < count_ && takers != 0; ++index) {
        const Blocker& earlier = blockers_[index];
        // Copies of a leaver may be dug out in either order.
        if (turn < earlier.number && earlier.number < number && (takers_[index] & takers) != 0 &&
            (earlier.turn < turn || earlier.source == source)) {
            clashes_[index] |= bitAt(count_);
            clashes_[count_] |= bitAt(index);
        }
    }
    blockers_[count_] = {number, turn, source};
    takers_[count_++] = takers;
}

int Clashes::fewestStranded(int most, int& effort) {
    effort_ = effort;
    const int count = strandedOf(count_ == mostObjects ? ~Objects{0} : bitAt(count_) - 1, takers_, most);
    effort = effort_;
    return count;
}

/// Takes out those that have no stack, which it counts, and those that will have one whatever the others do.
int Clashes::settleEasyOnes(Objects& open, const Takers& takers) {
    int count = 0;
    for (Objects unsure = open; unsure != 0; --effort_) {
        const int object = std::countr_zero(unsure);
        unsure &= unsure - 1;
        Stacks contested = 0;
        Stacks spare = takers[object];
        forEachBit(clashes_[object] & open, [&](int other) {
            contested |= takers[other];
            spare &= spare - ((takers[other] & takers[object]) != 0 ? 1 : 0); // A rival takes one at most.
        });
        if (takers[object] == 0 || spare != 0 || (takers[object] & ~contested) != 0) {
            count += takers[object] == 0 ? 1 : 0;
            open &= ~bitAt(object);
            unsure |= clashes_[object] & open;
        }
    }
    return count;
}

/// Groups that do not clash with each other add up.
int Clashes::strandedOf(Objects open, const Takers& takers, int most) {
    int count = settleEasyOnes(open, takers);
    while (open != 0 && count <= most && effort_ > 0) {
        Objects group = 0;
        for (Objects reached = bitAt(std::countr_zero(open)); reached != group;) {
            const Objects added = reached & ~group;
            group = reached;
            forEachBit(added, [&](int object) { reached |= clashes_[object] & open; });
        }
        open &= ~group;
        count += strandedOfGroup(group, takers, most - count);
    }
    return count;
}

/// Branches on the object with the fewest stacks, and of those the most clashes.
int Clashes::strandedOfGroup(Objects group, const Takers& takers, int most) {
    int chosen = 0;
    int least = std::numeric_limits<int>::max();
    forEachBit(group, [&](int object) {
        const int freedom =
            std::popcount(takers[object]) * mostObjects - std::popcount(clashes_[object] & group);
        if (freedom < least) {
            chosen = object;
            least = freedom;
        }
    });
    const Objects rest = group & ~bitAt(chosen);
    // Placing it never helps the others, so it comes to this or one more.
    const int without = strandedOf(rest, takers, most);
    if (without > most) {
        return without;
    }
    for (Stacks left = takers[chosen]; left != 0; left &= left - 1) {
        const Stacks stack = left & ~(left - 1);
        Takers narrowed = takers;
        forEachBit(clashes_[chosen] & rest, [&](int other) { narrowed[other] &= ~stack; });
        if (strandedOf(rest, narrowed, without) <= without) {
            return without;
        }
    }
    return without + 1;
}

} // namespace poppush::yards
