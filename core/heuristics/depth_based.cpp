// DBH: the moves that it takes to dig one object out, place it, and cover it as the goal does.
// DBH1 is the most over all objects, and DBHn the sum, which counts shared moves many times.
#include "core/heuristics/heuristic.h"

#include <algorithm>

namespace poppush {
namespace {

enum class DbhFormula { Printed, Capped };

struct Charge {
    int ownMoves = 0;
    Digging digging;

    [[nodiscard]] int moves() const { return ownMoves + digging.moves(); }
};

inline Charge chargeOf(const Board& board, const Target& target, int stack, int height, DbhFormula formula) {
    const Label label = board.at(stack, height);
    const Target::Place& goal = target.placeOf(label);
    const int above = board.height(stack) - 1 - height;
    if (goal.stack != stack || !target.orderMatters()) {
        return {target.leastMoves(label, stack, height), {.uncover = above, .cover = goal.objectsAbove}};
    }
    if (goal.height == height) {
        return {};
    }
    if (above <= goal.objectsAbove) {
        return {2, {.cover = goal.objectsAbove}};
    }
    const Digging printed{.uncover = above, .surplus = above - goal.objectsAbove};
    // The printed value can exceed the true distance. The cap counts only moves that must happen.
    const Digging cap{
        .uncover = above, .cover = goal.objectsAbove, .raise = std::max(0, goal.height - height)};
    return {2, formula == DbhFormula::Capped && cap.moves() < printed.moves() ? cap : printed};
}

struct Totals {
    int most = 0;
    int sum = 0;
};

template <class Visit>
void forEachCharge(const Board& board, const Target& target, DbhFormula formula, Visit visit) {
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (int height = target.settledCount(board, stack); height < board.height(stack); ++height) {
            visit(Position{stack, height}, chargeOf(board, target, stack, height, formula));
        }
    }
}

Totals depthBased(const Board& board, const Target& target, DbhFormula formula, Shares shares) {
    if (!shares.empty()) {
        forEachCharge(board, target, formula, [&](Position position, const Charge& charge) {
            Share& share = shares[board.slotOf(position.stack, position.height)];
            share = ownShare(board, target, position, charge.ownMoves);
            share.moves = charge.moves();
            share.digging = charge.digging;
        });
    }
    Totals totals;
    forEachCharge(board, target, formula, [&](Position, const Charge& charge) {
        totals.most = std::max(totals.most, charge.moves());
        totals.sum += charge.moves();
    });
    return totals;
}

} // namespace

HeuristicValue dbh1(const Board& board, const Target& target, Shares shares) {
    return {depthBased(board, target, DbhFormula::Capped, shares).most, true};
}

HeuristicValue dbhn(const Board& board, const Target& target, Shares shares) {
    return {depthBased(board, target, DbhFormula::Printed, shares).sum, false};
}

} // namespace poppush
