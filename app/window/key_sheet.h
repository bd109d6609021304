// A table of commands and their keys, for where there is no menu to look them up in.
#pragma once

#include "app/render/theme.h"

#include <QList>

class QAction;
class QPainter;
class QRectF;

namespace poppush {

/// Leaves out the actions that have no key.
void paintKeySheet(QPainter& painter, const QRectF& bounds, QList<QAction*> actions, const Theme& theme);

} // namespace poppush
