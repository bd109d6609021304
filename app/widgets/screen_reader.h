// Tells a screen reader what happens away from the keyboard's focus.
#pragma once

#include <QStringList>

class QWidget;

namespace poppush {

/// Has the sentences spoken, unless `source` is hidden. A source's next call within a moment replaces them,
/// so a passing state is not spoken.
void speak(QWidget* source, const QStringList& sentences);

} // namespace poppush
