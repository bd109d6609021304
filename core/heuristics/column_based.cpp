// CBH: every unsettled object moves once, or twice if it cannot go straight to its place.
// The paper's rule spares an object that is in its goal stack at the wrong height; its example does not,
// and neither does this. So corrected, CBH is admissible and consistent.
#include "core/heuristics/heuristic.h"
#include "core/heuristics/many_goals.h"

namespace poppush {
namespace {

/// `note(position, moves)` is a parameter, so that a search's loop carries nothing of the shares.
template <class Note>
HeuristicValue sumOfOwnMoves(const Board& board, const Target& target, Note note) {
    int total = 0;
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (int height = target.settledCount(board, stack); height < board.height(stack); ++height) {
            const int moves = target.leastMoves(board.at(stack, height), stack, height);
            total += moves;
            note(Position{stack, height}, moves);
        }
    }
    return {total, false};
}

} // namespace

Share ownShare(const Board& board, const Target& target, Position position, int moves) {
    const Label label = board.at(position.stack, position.height);
    const Target::Place& place = target.placeOf(label);
    Share share;
    share.moves = moves;
    if (moves < 2) {
        share.cause = moves == 0 ? Cause::AtGoalPlace : Cause::Direct;
    } else if (target.leastMoves(label, position.stack, position.height) < moves) {
        share.cause = Cause::OverItsSupport;
    } else {
        const bool mustComeBack = place.stack == position.stack && place.heightElsewhere < 0;
        share.cause = mustComeBack ? Cause::InGoalStack : Cause::Tight;
    }
    return share;
}

HeuristicValue cbh(const Board& board, const Target& target, Shares shares) {
    if (target.manyGoals() != nullptr) {
        return {cbhForManyGoals(board, *target.manyGoals(), shares), false};
    }
    if (shares.empty()) {
        return sumOfOwnMoves(board, target, [](Position, int) {});
    }
    return sumOfOwnMoves(board, target, [&](Position position, int moves) {
        shares[board.slotOf(position.stack, position.height)] = ownShare(board, target, position, moves);
    });
}

HeuristicValue cbhWithDbh1(const Board& board, const Target& target, Shares shares) {
    const HeuristicValue byColumn = cbh(board, target, {});
    const HeuristicValue byDepth = dbh1(board, target, {});
    const bool depthWins = byDepth.moves > byColumn.moves;
    if (!shares.empty()) {
        (depthWins ? dbh1 : cbh)(board, target, shares);
    }
    return depthWins ? byDepth : byColumn;
}

} // namespace poppush
