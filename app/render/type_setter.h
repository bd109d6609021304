// Plain text on any QPainter, cut short where it would overflow: SVG has no clipping to rely on.
#pragma once

#include "app/render/theme.h"

#include <QRectF>

class QPainter;

namespace poppush {

class TypeSetter {
public:
    TypeSetter(QPainter& painter, const QColor& colour, int pixelSize, QFont::Weight weight = QFont::Normal);

    [[nodiscard]] double widthOf(const QString& text) const;
    [[nodiscard]] QString elided(const QString& text, double width) const;
    /// One line, centred vertically in `room`.
    void line(const QRectF& room, const QString& text, Qt::Alignment side = Qt::AlignLeft) const;
    /// As many lines as fit, from the top. Returns the height taken.
    double paragraph(const QRectF& room, const QString& text) const;

private:
    QPainter& painter_;
    QColor colour_;
    QFont font_;
};

} // namespace poppush
