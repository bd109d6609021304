// Discs on pegs, balls in tubes and blocks on a table. They keep to the slots of a board of boxes, so that
// pointing, zooming and the gripper's way are the same for all.
#pragma once

#include "app/render/boards/board_layout.h"
#include "app/render/boards/object_faces.h"
#include "app/render/boards/object_style.h"

class QPainter;

namespace poppush {

/// Whether objects in slots of this size are drawn as discs or balls. Tiny ones are plain boxes.
bool isRound(const ObjectStyles& styles, QSizeF slot);

/// The part of `slot` that the object fills.
QRectF bodyIn(const QRectF& slot, const ObjectStyles& styles, ObjectId object);

/// A disc or a ball, with its name.
void paintRoundObject(QPainter& painter, const QRectF& body, const ObjectStyle& style,
                      const ObjectFaces& faces, bool isSettled, const Theme& theme);

void paintPegs(QPainter& painter, const BoardLayout& layout, const ObjectStyles& styles, const Theme& theme);
void paintTubes(QPainter& painter, const BoardLayout& layout, const ObjectStyles& styles, const Theme& theme);
void paintTable(QPainter& painter, const BoardLayout& layout, const Theme& theme);

} // namespace poppush
