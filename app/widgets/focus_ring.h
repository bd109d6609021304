// The mark of the keyboard's focus on a widget that paints itself.
#pragma once

class QWidget;

namespace poppush {

/// Call it last in paintEvent(), with no other painter open. Until Tab has been used in the window it paints
/// nothing, so a click leaves no ring.
void paintFocusRing(QWidget* widget, double radius = 6);

} // namespace poppush
