// The words that tell what can be done on a board, here and now.
#pragma once

#include "app/editor/board_pointer.h"

namespace poppush {

class BoardHints {
    Q_DECLARE_TR_FUNCTIONS(BoardHints)

public:
    /// One short line for under the board.
    static QString line(const BoardState& state, const BoardActions& actions, const BoardPointer& pointer,
                        bool hasFocus, bool isEditedByKeys);
    /// Plain text; empty if there is nothing to say.
    static QString toolTip(const BoardState& state, BoardTarget target);

private:
    static QString ofPointing(const BoardState& state, BoardTarget hover, bool hasFocus);
    static QString fateOf(const BoardState& state, ObjectId object);
};

} // namespace poppush
