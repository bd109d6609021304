// A name set into a box. It shrinks a little, then wraps, then shrinks further, and only then is
// shortened. One of up to three characters is narrowed instead.
#pragma once

#include "app/render/short_name.h"

#include <QRectF>
#include <QStringList>

class QFont;
class QPainter;

namespace poppush {

struct FittedName {
    int pixelSize = 0;
    QStringList lines; ///< None if too little of the name would be left to tell it by.
    int stretch = 100; ///< In percent of the usual width.
};

/// `font` gives the largest size, in pixels.
FittedName fitName(const QString& name, const QFont& font, QSizeF room, NameForks forks = {});

/// Centred in `room`, in the painter's pen. Leaves the painter with the font that it used.
void paintName(QPainter& painter, const QRectF& room, const QString& name, const QFont& font,
               NameForks forks = {});

/// For use in a sentence: a right-to-left name is fenced in, so that it cannot reorder the words around it.
QString isolatedName(const QString& name);

} // namespace poppush
