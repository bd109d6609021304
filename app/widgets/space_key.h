// Space is the player's shortcut, and Qt lets a shortcut win over the button that has the focus.
#pragma once

class QAbstractButton;

namespace poppush {

/// Space then presses the focused button. A click no longer gives it the focus, so a mouse user's Space still
/// plays.
void claimSpaceKey(QAbstractButton* button);

} // namespace poppush
