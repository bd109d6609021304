// A board by keyboard: the arrows move the cursor or the object in hand, and a letter begins a line of names.
//
// The player uses the same keys, and a click gives the board the focus too. So after a click the board leaves
// Space, Left, Right, Home, End and all letters alone, until the person chooses to edit by keyboard.
#pragma once

#include "app/editor/board_actions.h"

namespace poppush {

class BoardKeys {
public:
    BoardKeys(BoardState& state, BoardActions& actions) : state_(state), actions_(actions) {}

    [[nodiscard]] bool isEditing() const { return isEditing_; }
    void setEditing(bool isEditing) { isEditing_ = isEditing; }

    /// Whether the board needs this key more than a shortcut of the window does.
    [[nodiscard]] bool claims(const QKeyEvent& event) const;
    /// False if the key means nothing here.
    bool press(const QKeyEvent& event);

private:
    [[nodiscard]] bool leavesToPlayer(const QKeyEvent& event) const;
    [[nodiscard]] std::optional<Position> destination(const QKeyEvent& event) const;

    BoardState& state_;
    BoardActions& actions_;
    bool isEditing_ = true; ///< Until a click, the focus can only have come for the keys' sake.
};

} // namespace poppush
