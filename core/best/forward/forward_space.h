// The states of any instance, as a search from the start sees them. Stacks that neither their depth nor the
// goal tells apart are kept in sorted order, so that boards which differ only in such an order are one state.
#pragma once

#include "core/search/packing.h"

#include <functional>

namespace poppush {

class ForwardSpace {
public:
    /// The problem must outlive it.
    explicit ForwardSpace(const Problem& problem);

    [[nodiscard]] const Packing& packing() const { return packing_; }
    /// Packs the board with its stacks in order.
    void pack(const Board& board, Word* state);
    [[nodiscard]] Board ordered(Board board);

    /// For a board in order: legal moves among which one begins a shortest plan, if there is a plan.
    void listMoves(const Board& board, std::vector<Move>& moves) const;

    /// No plan from the board is shorter. It is the best bound that there is for the kind of goal.
    int bound(const Board& board) { return bound_(board); }
    /// A guess at how far the goal is, for searches that prove nothing.
    [[nodiscard]] int rank(const Board& board, int leastMoves) const;

private:
    const Rules& rules_;
    Packing packing_;
    std::function<int(const Board&)> bound_;
    std::vector<int> previousAlike_; ///< For each stack, the last before it that is interchangeable, or -1.
    std::vector<int> order_;
    bool neverSplitsColour_;
};

} // namespace poppush
