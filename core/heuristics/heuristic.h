// A heuristic is a function of a board and a target. The same code gives a search its number and a
// student each object's share of it.
#pragma once

#include "core/heuristics/share.h"

#include <poppush/inspect.h>

namespace poppush {

struct HeuristicValue {
    int moves = 0;
    bool isMaximum = false; ///< Of the shares; otherwise their sum.
};

using HeuristicFunction = HeuristicValue (*)(const Board&, const Target&, Shares);

HeuristicValue dbh1(const Board& board, const Target& target, Shares shares);
HeuristicValue dbhn(const Board& board, const Target& target, Shares shares);
HeuristicValue cbh(const Board& board, const Target& target, Shares shares);
HeuristicValue cbhWithDbh1(const Board& board, const Target& target, Shares shares);
HeuristicValue deadlock(const Board& board, const Target& target, Shares shares);

struct Heuristic {
    HeuristicInfo info;
    HeuristicFunction evaluate;
};

/// Throws InputError for an unknown id.
const Heuristic& findHeuristic(std::string_view id);

} // namespace poppush
