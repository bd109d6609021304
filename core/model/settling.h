// How much of a stack, from the bottom up, can stay as it is. Rules builds "settled" on this, and CBH its
// bound.
#pragma once

#include "core/model/rules.h"

#include <tuple>

namespace poppush {

/// How many of the stack's lowest objects can never move, because the other stacks lack the room.
inline int frozenCount(const Rules& rules, int stack) {
    return std::max(0, rules.capacity(stack) - rules.freeSlots());
}

/// For the matches that fix stacks. An open stack takes its extra objects out of `spare`, which is by label.
/// `missing` is by label too: it must be all 0, and is so again afterwards.
template <class Stacks>
int fittingCount(const Rules& rules, const Stacks& stacks, int stack, std::vector<int>& spare,
                 std::vector<int>& missing) {
    const std::span<const Label> wanted = rules.wanted(stack);
    const bool inOrder = rules.orderMatters();
    for (const Label label : wanted) {
        ++missing[label];
    }
    int extraRoom = rules.isOpen(stack) ? rules.capacity(stack) - static_cast<int>(wanted.size()) : 0;
    int count = 0;
    for (; count < Rules::heightOf(stacks, stack); ++count) {
        const Label label = rules.labelAt(stacks, stack, count);
        if (inOrder && count < std::ssize(wanted) && label != wanted[count]) {
            break;
        }
        if (missing[label] > 0) {
            --missing[label];
        } else if (extraRoom > 0 && spare[label] > 0) {
            --extraRoom;
            --spare[label];
        } else {
            break;
        }
    }
    for (const Label label : wanted) {
        missing[label] = 0;
    }
    return count;
}

/// For Match::Sorted and Match::Retrieve: those with no smaller number, or earlier turn, under them.
template <class Stacks>
int orderedCount(const Rules& rules, const Stacks& stacks, int stack) {
    int count = std::min(1, Rules::heightOf(stacks, stack));
    while (count < Rules::heightOf(stacks, stack) &&
           rules.turnOf(rules.labelAt(stacks, stack, count)) <=
               rules.turnOf(rules.labelAt(stacks, stack, count - 1))) {
        ++count;
    }
    return count;
}

/// A stack that begins like a tower of the goal, under Match::Anywhere.
struct TowerClaim {
    int count = 0; ///< How far they agree.
    int stack = 0;
    int tower = -1;
};

/// For each stack, the tower that it has. The longest agreement comes first, which settles the most objects
/// if depths are ignored.
template <class Stacks>
std::vector<TowerClaim> claimTowers(const Rules& rules, const Stacks& stacks, bool mindsDepths) {
    std::vector<TowerClaim> claims;
    for (int tower = 0; tower < rules.stackCount(); ++tower) {
        const std::span<const Label> wanted = rules.wanted(tower);
        for (int stack = 0; stack < rules.stackCount() && !wanted.empty(); ++stack) {
            const int most = std::min(Rules::heightOf(stacks, stack), static_cast<int>(wanted.size()));
            int count = 0;
            while (count < most && rules.labelAt(stacks, stack, count) == wanted[count]) {
                ++count;
            }
            if (count > 0 && (!mindsDepths || std::ssize(wanted) <= rules.capacity(stack))) {
                claims.push_back({count, stack, tower});
            }
        }
    }
    std::ranges::sort(claims, {}, [&](const TowerClaim& claim) {
        return std::tuple(-claim.count, rules.wanted(claim.tower).size(), claim.stack, claim.tower);
    });
    std::vector<TowerClaim> granted(rules.stackCount());
    std::vector<bool> isTaken(rules.stackCount());
    for (const TowerClaim& claim : claims) {
        if (granted[claim.stack].tower < 0 && !isTaken[claim.tower]) {
            granted[claim.stack] = claim;
            isTaken[claim.tower] = true;
        }
    }
    return granted;
}

} // namespace poppush
