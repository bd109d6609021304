// A board by keyboard: the arrows move the cursor or the object in hand, and a letter begins a line of names.
#pragma once

#include "app/editor/board_actions.h"

namespace poppush {

class BoardKeys {
public:
    BoardKeys(BoardState& state, BoardActions& actions) : state_(state), actions_(actions) {}

    /// Whether the board needs this key more than a shortcut of the window does.
    [[nodiscard]] bool claims(const QKeyEvent& event) const;
    /// False if the key means nothing here.
    bool press(const QKeyEvent& event);

private:
    [[nodiscard]] std::optional<Position> destination(const QKeyEvent& event) const;

    BoardState& state_;
    BoardActions& actions_;
};

} // namespace poppush
