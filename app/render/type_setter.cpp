#include "app/render/type_setter.h"

#include <QPainter>
#include <QTextLayout>

namespace poppush {

TypeSetter::TypeSetter(QPainter& painter, const QColor& colour, int pixelSize, QFont::Weight weight)
    : painter_(painter), colour_(colour), font_(themeFont(pixelSize, weight)) {
    font_.setHintingPreference(QFont::PreferNoHinting); // Hinted letters are spaced unevenly when enlarged.
}

double TypeSetter::widthOf(const QString& text) const {
    return QFontMetricsF(font_).horizontalAdvance(text);
}

QString TypeSetter::elided(const QString& text, double width) const {
    return QFontMetricsF(font_).elidedText(text, Qt::ElideRight, width);
}

void TypeSetter::line(const QRectF& room, const QString& text, Qt::Alignment side) const {
    painter_.setFont(font_);
    painter_.setPen(colour_);
    painter_.drawText(room, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip,
                      elided(text, room.width() + 1));
}

double TypeSetter::paragraph(const QRectF& room, const QString& text) const {
    const double step = font_.pixelSize() * 1.45;
    QTextLayout layout(text, font_);
    layout.beginLayout();
    double taken = 0;
    for (QTextLine next = layout.createLine(); next.isValid() && taken + step <= room.height();
         next = layout.createLine()) {
        next.setLineWidth(room.width());
        const bool isLast = taken + 2 * step > room.height();
        line({room.left(), room.top() + taken, room.width(), step},
             text.mid(next.textStart(), isLast ? -1 : next.textLength()).trimmed());
        taken += step;
    }
    layout.endLayout();
    return taken;
}

} // namespace poppush
