// What is written on objects of one size: their names and the ticks of settled ones, as room allows.
#pragma once

#include "app/render/boards/object_style.h"

#include <QRectF>

class QPainter;

namespace poppush {

/// Leaves room for a tick on a box that is wide enough to have one.
void paintLabel(QPainter& painter, const QRectF& rect, const ObjectStyle& style, const QFont& font);

/// `unit` is half its width.
void paintTick(QPainter& painter, QPointF centre, double unit, const QColor& ink);

/// Of stacks `pitch` apart whose numbers need `room`, every how many can be numbered.
int numberingStep(double pitch, double room);

class ObjectFaces {
public:
    explicit ObjectFaces(QSizeF size);

    [[nodiscard]] bool showsNames() const { return showsNames_; }
    [[nodiscard]] bool showsTicks() const { return showsTicks_; }
    [[nodiscard]] const QFont& font() const { return font_; }

    void paint(QPainter& painter, const QRectF& rect, const ObjectStyle& style, bool isSettled) const;

private:
    QFont font_;
    bool showsNames_;
    bool showsTicks_;
};

} // namespace poppush
