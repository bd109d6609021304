// Fusion with flat fields, buttons and bars in the theme's colours, and a ring on whatever has the keys. A
// style sheet would need an image file for each arrow and colour.
#pragma once

class QStyle;

namespace poppush {

QStyle* makeFlatStyle();

} // namespace poppush
