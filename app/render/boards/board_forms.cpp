#include "app/render/boards/board_forms.h"

#include "app/render/boards/named_colour.h"
#include "app/render/boards/object_bodies.h"
#include "app/render/boards/object_marks.h"
#include "app/render/fitted_name.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace poppush {

bool isRound(const ObjectStyles& styles, QSizeF slot) {
    const bool hasRoundForm = styles.form == BoardForm::Discs || styles.form == BoardForm::Balls;
    return hasRoundForm && std::min(slot.width(), slot.height()) >= 7;
}

QRectF bodyIn(const QRectF& slot, const ObjectStyles& styles, ObjectId object) {
    QRectF body = slot;
    if (styles.form == BoardForm::Discs) {
        body.setWidth(slot.width() * styles[object].size);
    } else if (isRound(styles, slot.size())) {
        body.setSize(slot.size().boundedTo(slot.size().transposed()));
    }
    body.moveCenter(slot.center());
    return body;
}

void paintRoundObject(QPainter& painter, const QRectF& body, const ObjectStyle& style,
                      const ObjectFaces& faces, bool isSettled, const Theme& theme) {
    const double thickness = std::min(body.width(), body.height());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(blended(style.fill, Qt::black, 0.22F), std::min(1.2, thickness / 16)));
    painter.setBrush(style.fill);
    painter.drawRoundedRect(body, thickness / 2, thickness / 2);
    paintRim(painter, body, thickness / 2, style);
    if (faces.showsNames()) {
        const double margin = thickness * 0.07;
        painter.setPen(style.ink);
        paintName(painter, body.adjusted(margin, 1, -margin, -1), style.name, faces.font(), style.forks);
    }
    if (isSettled && thickness >= 14) {
        const double radius = std::clamp(thickness * 0.15, 5.0, 9.0);
        paintTickBadge(painter, body.bottomRight() - QPointF(0.4, 1.1) * radius, radius, theme);
    }
}

void paintPegs(QPainter& painter, const BoardLayout& layout, const ObjectStyles& styles, const Theme& theme) {
    const double width = std::clamp(layout.pitch() * 0.045, 1.0, 10.0);
    const BoardLayout::Range visible = layout.visibleStacks();
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.stackWall);
    for (int stack = visible.first; stack < visible.end; ++stack) {
        const QRectF rect = layout.stackRect(stack, styles.depthOf(stack));
        painter.drawRoundedRect(
            QRectF(rect.center().x() - width / 2, rect.top() - width / 2, width, rect.height() + width / 2),
            width / 2, width / 2);
        painter.drawRoundedRect(QRectF(rect.left(), rect.bottom() - 2.5, rect.width(), 4), 2, 2);
    }
}

void paintTubes(QPainter& painter, const BoardLayout& layout, const ObjectStyles& styles,
                const Theme& theme) {
    const QSizeF slot = layout.objectSize();
    const double ball = std::min(slot.width(), slot.height());
    const double radius = std::min(ball * 0.56 + 1, layout.pitch() * 0.47);
    const double lip = std::min(ball * 0.1, layout.pitch() / 2 - radius);
    const BoardLayout::Range visible = layout.visibleStacks();
    painter.setPen(
        QPen(theme.stackWall, std::clamp(ball / 22, 1.0, 2.2), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(theme.stackInside);
    for (int stack = visible.first; stack < visible.end; ++stack) {
        const QPointF lowest = layout.objectRect({stack, 0}).center();
        const double top = layout.stackRect(stack, styles.depthOf(stack)).top();
        QPainterPath glass({lowest.x() - radius - lip, top - lip});
        glass.lineTo(lowest.x() - radius, top);
        glass.arcTo({lowest - QPointF(radius, radius), lowest + QPointF(radius, radius)}, 180, 180);
        glass.lineTo(lowest.x() + radius, top);
        glass.lineTo(lowest.x() + radius + lip, top - lip);
        painter.drawPath(glass);
    }
}

void paintTable(QPainter& painter, const BoardLayout& layout, const Theme& theme) {
    const QRectF board = layout.extent();
    const double lowest = layout.objectRect({0, 0}).bottom() + 0.5;
    painter.fillRect(
        QRectF(QPointF(board.left(), lowest), QPointF(board.right(), layout.stackRect(0).bottom() + 1.5)),
        theme.stackWall);
}

} // namespace poppush
