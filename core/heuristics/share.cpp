#include "core/heuristics/share.h"

namespace poppush {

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

} // namespace poppush
