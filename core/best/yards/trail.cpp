#include "core/best/yards/trail.h"

namespace poppush::yards {

Trail::Trail(const Bay& start)
    : bay_(start), movesAreFree_(start.task() != Task::RetrieveByBlockers),
      usesHistory_(movesAreFree_ || !start.hasCopies()), touched_(start.stackCount()),
      arrivals_(static_cast<std::size_t>(start.stackCount()) * (start.deepest() + 1)) {}

void Trail::listMoves(int mostBad, std::vector<Move>& moves) const {
    moves.clear();
    for (int from = 0; from < bay_.stackCount(); ++from) {
        const int spare = mostBad - bay_.badCount() + (bay_.hasBadTop(from) ? 1 : 0);
        if (spare < 0 || !bay_.canLift(from) || (movesAreFree_ && couldHaveWaitedElsewhere(from))) {
            continue;
        }
        // On a target that is untouched since its last move, the object could have gone at once. If both
        // stacks are untouched since a move from a higher stack, this move could have come before that.
        Time since = usesHistory_ ? arrivals_[topSlot(from)] : 0;
        if (movesAreFree_) {
            since = std::max(since, lastMoveFromAbove(from));
        }
        const int leastLimit = spare == 0 ? bay_.top(from).number : 0;
        for (int to = 0; to < bay_.stackCount(); ++to) {
            if (to != from && bay_.room(to) > 0 && touched_[to] >= since && bay_.limit(to) >= leastLimit &&
                !hasEarlierEmptyTwin(to) && !copyCouldStandIn({from, to})) {
                moves.push_back({from, to});
            }
        }
    }
}

/// Whether the top object could have stayed where it was, or spent the time since on a lower stack.
bool Trail::couldHaveWaitedElsewhere(int stack) const {
    const Time arrival = arrivals_[topSlot(stack)];
    if (arrival == 0) {
        return false;
    }
    if (movesAreFree_ && touched_[moves_[indexAt(arrival)].from] == arrival) {
        return true;
    }
    for (int other = 0; other < stack; ++other) {
        if (touched_[other] < arrival && bay_.room(other) > 0) {
            return true;
        }
    }
    return false;
}

/// 0 if there was none since the stack last changed.
Trail::Time Trail::lastMoveFromAbove(int stack) const {
    for (Time time = 2 * length(); time > touched_[stack]; time -= 2) {
        if (moves_[indexAt(time)].from > stack) {
            return time;
        }
    }
    return 0;
}

bool Trail::hasEarlierEmptyTwin(int stack) const {
    for (int other = 0; other < stack && bay_.height(stack) == 0; ++other) {
        if (bay_.height(other) == 0 && bay_.capacity(other) == bay_.capacity(stack)) {
            return true;
        }
    }
    return false;
}

/// Whether an earlier move carried the same number, and the two could have shared their stacks out better.
bool Trail::copyCouldStandIn(Move move) const {
    const Number number = bay_.top(move.from).number;
    if (!movesAreFree_ || (!bay_.hasCopies() && number != bay_.ground())) {
        return false;
    }
    const Time oldest = std::min(touched_[move.from], touched_[move.to]);
    for (Time time = 2 * length(); time >= oldest && time > 0; time -= 2) {
        if (records_[indexAt(time)].number != number) {
            continue;
        }
        const Move earlier = moves_[indexAt(time)];
        const bool couldSwapSources = touched_[earlier.from] == time && touched_[move.from] < time;
        const bool couldSwapTargets = touched_[earlier.to] == time && touched_[move.to] < time;
        if ((couldSwapSources && (move.to == earlier.from || move.from < earlier.from)) ||
            (couldSwapTargets && move.to < earlier.to)) {
            return true;
        }
    }
    return false;
}

bool Trail::play(Move move) {
    records_.push_back({bay_.top(move.from).number, arrivals_[topSlot(move.from)], touched_[move.from],
                        touched_[move.to], static_cast<int>(exits_.size())});
    moves_.push_back(move);
    const Time now = 2 * length();
    touched_[move.from] = now;
    touched_[move.to] = now;
    arrivals_[topSlot(move.to) + 1] = now;
    bool stands = true;
    bay_.play(move, [&](int stack) {
        // Under Rule::Blockers, what was just dug off the leaver could not have moved if that had been
        // elsewhere.
        const bool isNeededHere = !movesAreFree_ && stack == move.from && touched_[stack] == now;
        stands = stands && (!usesHistory_ || isNeededHere || !couldHaveWaitedElsewhere(stack));
        exits_.push_back({stack, bay_.top(stack).number, arrivals_[topSlot(stack)], touched_[stack]});
        touched_[stack] = now + 1;
    });
    return stands;
}

void Trail::takeBack() {
    const Record& record = records_.back();
    for (; std::ssize(exits_) > record.firstExit; exits_.pop_back()) {
        const Exit& exit = exits_.back();
        bay_.bringBack(exit.stack, exit.number);
        arrivals_[topSlot(exit.stack)] = exit.arrival;
        touched_[exit.stack] = exit.touchedBefore;
    }
    const Move move = moves_.back();
    bay_.takeBack(move);
    arrivals_[topSlot(move.from)] = record.arrivalBefore;
    touched_[move.from] = record.sourceTouchedBefore;
    touched_[move.to] = record.targetTouchedBefore;
    moves_.pop_back();
    records_.pop_back();
}

} // namespace poppush::yards
