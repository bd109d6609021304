// Plans, and the plain rules that every plan is checked against. No solver shares this code.
#pragma once

#include <poppush/instance.h>

#include <optional>
#include <string>
#include <vector>

namespace poppush {

/// Pops one stack and pushes onto another.
struct Move {
    int from = 0;
    int to = 0;

    bool operator==(const Move&) const = default;
};

using Plan = std::vector<Move>;

/// A named run of moves. A plan's phases follow one another and cover it.
struct Phase {
    std::string name;
    int firstMove = 0;
    int moveCount = 0;

    bool operator==(const Phase&) const = default;
};

struct Replay {
    bool reachesGoal = false;
    int legalMoves = 0;  ///< Less than the plan's length if a move is illegal: that move's index.
    std::string problem; ///< Why the plan fails; empty if it reaches the goal.
    Arrangement end;     ///< After the legal moves, without the objects that have left.
};

/// The reason, such as "stack 2 is full"; nothing if the move is legal. For stacks of one depth and
/// Rule::Free.
std::optional<std::string> whyIllegal(const Arrangement& arrangement, int depth, Move move);

/// Makes a legal move and returns the object that moved. No object leaves.
ObjectId applyMove(Arrangement& arrangement, Move move);

// The same for any kind of instance, on an arrangement that can be reached from its start.

/// Where the first move is made: the start, without the objects that leave at once.
Arrangement openingOf(const Instance& instance);
std::optional<std::string> whyIllegalIn(const Instance& instance, const Arrangement& arrangement, Move move);
/// The objects whose turn comes then leave.
ObjectId applyMoveIn(const Instance& instance, Arrangement& arrangement, Move move);

Replay replay(const Instance& instance, const Plan& plan);

} // namespace poppush
