// Paints a board that is being edited: the objects, and over them the marks, the cursor and the ghost.
#pragma once

#include "app/editor/board_state.h"

class QPainter;

namespace poppush {

struct BoardOverlay {
    BoardTarget hover;
    bool showsCursor = false;
    /// The stack that is being typed or dragged.
    std::optional<int> markedStack;
    /// The centre of the carried object if the pointer holds it. Keys hold it just over its gap.
    std::optional<QPointF> ghost;
};

void paintBoard(QPainter& painter, const BoardState& state, const BoardOverlay& overlay);

} // namespace poppush
