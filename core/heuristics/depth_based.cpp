// DBH: the moves that it takes to dig one object out, place it, and cover it as the goal does.
// DBH1 is the most over all objects, and DBHn the sum, which counts shared moves many times.
#include "core/heuristics/heuristic.h"

#include <algorithm>

namespace poppush {
namespace {

enum class Rule { Printed, Capped };

int exactMatchMoves(const Board& board, const Target& target, int stack, int height, Rule rule) {
    const Label label = board.at(stack, height);
    const Target::Place& goal = target.placeOf(label);
    const int above = board.height(stack) - 1 - height;
    if (goal.stack != stack) {
        return above + goal.objectsAbove + target.leastMoves(label, stack, height);
    }
    if (goal.height == height) {
        return 0;
    }
    const int printed = above > goal.objectsAbove ? 2 * above - goal.objectsAbove + 2 : goal.objectsAbove + 2;
    // The printed value can exceed the true distance. The cap counts only moves that must happen.
    const int cap = above + goal.objectsAbove + 2 + std::max(0, goal.height - height);
    return rule == Rule::Capped ? std::min(printed, cap) : printed;
}

int stackMatchMoves(const Board& board, const Target& target, int stack, int height) {
    const Label label = board.at(stack, height);
    const int above = board.height(stack) - 1 - height;
    return above + target.placeOf(label).objectsAbove + target.leastMoves(label, stack, height);
}

struct Totals {
    int most = 0;
    int sum = 0;
};

Totals depthBased(const Board& board, const Target& target, Rule rule, Shares shares) {
    Totals totals;
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (int height = target.settledCount(board, stack); height < board.height(stack); ++height) {
            const int moves = target.isExact() ? exactMatchMoves(board, target, stack, height, rule)
                                               : stackMatchMoves(board, target, stack, height);
            totals.most = std::max(totals.most, moves);
            totals.sum += moves;
            if (!shares.empty()) {
                shares[board.slotOf(stack, height)] = moves;
            }
        }
    }
    return totals;
}

} // namespace

HeuristicValue dbh1(const Board& board, const Target& target, Shares shares) {
    return {depthBased(board, target, Rule::Capped, shares).most, true};
}

HeuristicValue dbhn(const Board& board, const Target& target, Shares shares) {
    return {depthBased(board, target, Rule::Printed, shares).sum, false};
}

} // namespace poppush
