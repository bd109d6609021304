// A name set into a box. It shrinks a little, then wraps, then shrinks further, and only then loses its
// middle. Cuts fall between whole characters, so accents and joined emoji stay with their base.
#pragma once

#include <QRectF>
#include <QStringList>

class QFont;
class QPainter;

namespace poppush {

struct FittedName {
    int pixelSize = 0;
    QStringList lines; ///< None if too little of the name would be left to tell it by.
};

/// `font` gives the largest size, in pixels.
FittedName fitName(const QString& name, const QFont& font, QSizeF room);

/// Centred in `room`, in the painter's pen. Leaves the painter with the font that it used.
void paintName(QPainter& painter, const QRectF& room, const QString& name, const QFont& font);

/// For use in a sentence: a right-to-left name is fenced in, so that it cannot reorder the words around it.
QString isolatedName(const QString& name);

} // namespace poppush
