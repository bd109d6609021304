#include "app/render/boards/object_marks.h"

#include "app/render/boards/object_bodies.h"
#include "app/render/boards/object_faces.h"
#include "app/render/kind_words.h"
#include "app/render/type_setter.h"

#include <QPainter>

#include <algorithm>

namespace poppush {

void paintTickBadge(QPainter& painter, QPointF centre, double radius, const Theme& theme) {
    painter.setPen(QPen(theme.card, 1.5));
    painter.setBrush(theme.good);
    painter.drawEllipse(centre, radius, radius);
    paintTick(painter, centre, radius * 0.48, theme.card);
}

void paintCornerTag(QPainter& painter, const QRectF& body, const QString& word, bool isStrong,
                    const Theme& theme) {
    if (body.height() < 22 || body.width() < 30) {
        return;
    }
    const int size = std::clamp(qRound(body.height() * 0.24), 9, 14);
    const TypeSetter type(painter, isStrong ? theme.card : theme.text, size, QFont::Bold);
    QRectF tag(0, 0, type.widthOf(word) + size * 0.8, size + 3);
    tag.moveTopRight(body.topRight() + QPointF(3, -tag.height() * 0.4));
    painter.setPen(QPen(isStrong ? theme.card : theme.stackWall, 1));
    painter.setBrush(isStrong ? theme.text : theme.card);
    painter.drawRoundedRect(tag, 3, 3);
    type.line(tag, word, Qt::AlignHCenter);
}

void paintTurn(QPainter& painter, const QRectF& body, const ObjectStyles& styles, ObjectId object,
               int nextTurn, const Theme& theme, bool isRound) {
    const int turn = styles[object].turn;
    if (turn != 0 && turn == nextTurn) {
        painter.setPen(QPen(theme.text, std::clamp(body.height() / 12, 1.2, 3.0)));
        painter.setBrush(Qt::NoBrush);
        const double radius = isRound ? std::min(body.width(), body.height()) / 2 : cornerRadius(body);
        painter.drawRoundedRect(body, radius, radius);
        paintCornerTag(painter, body, KindWords::tr("next"), true, theme);
    } else if (turn != 0 && !styles.namesTellTurns) {
        paintCornerTag(painter, body, KindWords::ordinal(turn), false, theme);
    }
}

void paintOpenRoom(QPainter& painter, const QRectF& room, const Theme& theme) {
    if (room.height() < 3) {
        return;
    }
    painter.setPen(QPen(theme.mutedText, 1.2, Qt::DashLine, Qt::FlatCap));
    painter.setBrush(theme.border);
    const double radius = std::min(cornerRadius(room), 5.0);
    painter.drawRoundedRect(room, radius, radius);
    const int size = std::clamp(qRound(room.width() * 0.19), 10, 15);
    const TypeSetter type(painter, theme.text, size);
    for (const QString& words : {KindWords::tr("any others"), KindWords::tr("any"), QString(u'…')}) {
        if (type.widthOf(words) + 4 <= room.width() && size <= room.height()) {
            type.line(room, words, Qt::AlignHCenter);
            return;
        }
    }
}

void paintAnyPosition(QPainter& painter, const QRectF& line, const Theme& theme) {
    const TypeSetter type(painter, theme.mutedText, std::clamp(qRound(line.height() * 0.65), 11, 16),
                          QFont::Medium);
    const QString whole = KindWords::tr("Positions do not matter");
    type.line(line, type.widthOf(whole) <= line.width() ? whole : KindWords::tr("Anywhere"),
              Qt::AlignHCenter);
}

} // namespace poppush
