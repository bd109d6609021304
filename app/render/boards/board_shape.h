// What an instance's board is drawn as, and how much of it.
#pragma once

#include <poppush/instance.h>

namespace poppush {

enum class BoardForm {
    Boxes,  ///< Between walls.
    Discs,  ///< On pegs, each as wide as its number is large.
    Balls,  ///< In tubes.
    Blocks, ///< On a table: neither a stack's position nor its depth matters.
};

struct BoardShape {
    int stacks = 1;
    int depth = 1;
    BoardForm form = BoardForm::Boxes;

    /// Makes room for an object there.
    void include(Position place);

    bool operator==(const BoardShape&) const = default;
};

BoardForm boardFormOf(const Instance& instance);
/// All of the board, except on a large table: there, the part in use and some room to spare.
BoardShape boardShapeOf(const Instance& instance);

} // namespace poppush
