// A bay with the moves that led to it, and the dominance rules that those moves allow.
//
// Plans are ordered by length, and then move by move, by source and then target. Every rule refuses a move
// only if each plan that goes on with it has a rival earlier in that order. So the first plan survives all.
#pragma once

#include "core/best/yards/bay.h"

namespace poppush::yards {

class Trail {
public:
    explicit Trail(const Bay& start);

    [[nodiscard]] const Bay& bay() const { return bay_; }
    [[nodiscard]] const Plan& moves() const { return moves_; }
    [[nodiscard]] int length() const { return static_cast<int>(moves_.size()); }

    /// Replaces `moves` with the legal moves that no rule refuses, in order, and that leave at most `mostBad`
    /// objects bad.
    void listMoves(int mostBad, std::vector<Move>& moves) const;
    /// Makes the move in any case. False if a rule refuses it on seeing who leaves.
    bool play(Move move);
    void takeBack();

private:
    /// Move i, from 0, is at time 2i + 2, and those who leave with it do so at 2i + 3. The start is at 0.
    using Time = int;

    struct Record {
        Number number;
        Time arrivalBefore;
        Time sourceTouchedBefore;
        Time targetTouchedBefore;
        int firstExit;
    };

    struct Exit {
        int stack;
        Number number;
        Time arrival;
        Time touchedBefore;
    };

    static int indexAt(Time time) { return time / 2 - 1; }
    [[nodiscard]] int topSlot(int stack) const { return stack * (bay_.deepest() + 1) + bay_.height(stack); }
    [[nodiscard]] bool couldHaveWaitedElsewhere(int stack) const;
    [[nodiscard]] Time lastMoveFromAbove(int stack) const;
    [[nodiscard]] bool hasEarlierEmptyTwin(int stack) const;
    [[nodiscard]] bool copyCouldStandIn(Move move) const;

    Bay bay_;
    bool movesAreFree_;
    bool usesHistory_; ///< Under Rule::Blockers, a copy that leaves sooner can make a later move illegal.
    Plan moves_;
    std::vector<Record> records_;
    std::vector<Exit> exits_;
    std::vector<Time> touched_;  ///< When each stack last changed.
    std::vector<Time> arrivals_; ///< When the object in each slot came there.
};

} // namespace poppush::yards
