#pragma once

#include <QToolButton>

namespace poppush {

/// Gives the action its keys, and a button with a shorter text than the menu's.
QToolButton* makeStepButton(const char* name, QAction* action, const QString& text, const QKeySequence& keys);

} // namespace poppush
