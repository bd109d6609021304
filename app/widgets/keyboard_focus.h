// How widgets show and use the keyboard's focus.
#pragma once

class QWidget;
class QAbstractButton;

namespace poppush {

/// For a widget that paints itself. Call it last in paintEvent(), with no other painter open. Until Tab has
/// been used in the window it paints nothing, so a click leaves no ring.
void paintFocusRing(QWidget* widget, double radius = 6);

/// Space is the player's shortcut, and Qt lets a shortcut win over the button that has the focus.
/// Space then presses the focused button. A click no longer gives it the focus, so a mouse user's Space still
/// plays.
void claimSpaceKey(QAbstractButton* button);

} // namespace poppush
