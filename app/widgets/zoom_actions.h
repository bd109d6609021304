// The commands of the View menu. They work on the board that has the focus, or else on a usual one.
#pragma once

#include "app/widgets/board_viewport.h"

#include <QList>

class QAction;

namespace poppush {

/// Zoom In, Zoom Out and Fit. `usual` owns them.
QList<QAction*> makeZoomActions(BoardViewport& usual);

} // namespace poppush
