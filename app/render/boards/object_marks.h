// Small signs at an object's edge, and in the free part of a goal's stack.
#pragma once

#include "app/render/boards/object_style.h"

#include <QRectF>

class QPainter;

namespace poppush {

/// For a settled object that has no room for a tick beside its name.
void paintTickBadge(QPainter& painter, QPointF centre, double radius, const Theme& theme);

/// A word on the top right corner of `body`, if that is large enough.
void paintCornerTag(QPainter& painter, const QRectF& body, const QString& word, bool isStrong,
                    const Theme& theme);

/// The object that leaves next gets a frame and "next". Others get "2nd" and so on, unless their names tell.
void paintTurn(QPainter& painter, const QRectF& body, const ObjectStyles& styles, ObjectId object,
               int nextTurn, const Theme& theme, bool isRound = false);

/// The room that an open stack of the goal leaves to any objects.
void paintOpenRoom(QPainter& painter, const QRectF& room, const Theme& theme);

/// Stands in for the stacks' numbers under a goal whose stacks may be anywhere.
void paintAnyPosition(QPainter& painter, const QRectF& line, const Theme& theme);

} // namespace poppush
