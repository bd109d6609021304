// Dresses Qt's ordinary widgets in the theme.
#pragma once

namespace poppush {

/// Call once, after the QApplication exists.
void applyAppStyle();

} // namespace poppush
