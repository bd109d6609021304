#include "core/model/settling.h"

namespace poppush {
namespace {

template <class Stacks>
std::vector<int> settledCountsOf(const Rules& rules, const Stacks& stacks) {
    std::vector<int> counts(rules.stackCount());
    switch (rules.match()) {
    case Match::Exact:
    case Match::ByStack: {
        std::vector<int> spare = rules.spareCopies();
        std::vector<int> missing(spare.size());
        for (int stack = 0; stack < rules.stackCount(); ++stack) {
            counts[stack] = fittingCount(rules, stacks, stack, spare, missing);
        }
        break;
    }
    case Match::Anywhere:
        std::ranges::transform(claimTowers(rules, stacks, true), counts.begin(), &TowerClaim::count);
        break;
    case Match::Sorted:
    case Match::Retrieve:
        for (int stack = 0; stack < rules.stackCount(); ++stack) {
            counts[stack] = orderedCount(rules, stacks, stack);
        }
        break;
    }
    return counts;
}

template <class Stacks>
bool allAreSettled(const Rules& rules, const Stacks& stacks) {
    const std::vector<int> counts = settledCountsOf(rules, stacks);
    for (int stack = 0; stack < rules.stackCount(); ++stack) {
        if (counts[stack] != Rules::heightOf(stacks, stack)) {
            return false;
        }
    }
    return true;
}

} // namespace

std::vector<int> Rules::settledCounts(const Arrangement& arrangement) const {
    return settledCountsOf(*this, arrangement);
}

std::vector<int> Rules::settledCounts(const Board& board) const {
    return settledCountsOf(*this, board);
}

SettledChange Rules::recountSettled(std::vector<int>& counts, const Arrangement& after, Move move) const {
    const int fromBefore = counts[move.from];
    if (traitsOf(match_).hasGoal) {
        counts = settledCounts(after);
    } else {
        for (int stack = 0; stack < stackCount(); ++stack) {
            const bool isTouched = stack == move.from || stack == move.to;
            counts[stack] = isTouched ? orderedCount(*this, after, stack)
                                      : std::min(counts[stack], heightOf(after, stack));
        }
    }
    return {fromBefore > heightOf(after, move.from), counts[move.to] == heightOf(after, move.to)};
}

bool Rules::isGoal(const Arrangement& arrangement) const {
    return allAreSettled(*this, arrangement);
}

bool Rules::isGoal(const Board& board) const {
    return hasExits() ? nextOut(board) == 0 : allAreSettled(*this, board);
}

std::vector<int> settledCounts(const Instance& instance, const Arrangement& arrangement) {
    return Rules(instance).settledCounts(arrangement);
}

} // namespace poppush
