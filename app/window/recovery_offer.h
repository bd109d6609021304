// At the start: offers the unsaved work that a crash or a kill has left behind.
#pragma once

namespace poppush {

class MainWindow;

/// The first piece of work goes into `window` if that shows no file and no changes. Each other piece gets a
/// window of its own.
void offerRecovery(MainWindow& window);

} // namespace poppush
