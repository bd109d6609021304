// What lies under a point of a board. Clicks, hints and the marks under the pointer all ask here.
#pragma once

#include "app/editor/board_state.h"

namespace poppush {

struct BoardTarget {
    enum class Kind { Nothing, Object, DeleteObject, FreeSlot, Number, RemoveStack, InsertStack };

    Kind kind = Kind::Nothing;
    Position slot; ///< Under a stack, its lowest slot.

    [[nodiscard]] bool isOnObject() const { return kind == Kind::Object || kind == Kind::DeleteObject; }
    [[nodiscard]] bool isUnderStack() const { return kind >= Kind::Number; }
    bool operator==(const BoardTarget&) const = default;
};

BoardTarget targetAt(const BoardState& state, QPointF point);

/// The round button of a DeleteObject, RemoveStack or InsertStack; empty where the board is too small for it.
QRectF buttonRect(const BoardLayout& layout, BoardTarget target);

} // namespace poppush
