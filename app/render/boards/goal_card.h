// What is asked, where no goal is drawn: a sentence, over a sorted stack as a sample or the order of leaving.
#pragma once

#include "app/render/boards/object_style.h"

#include <QRectF>

class QPainter;

namespace poppush {

/// For Match::Sorted and Match::Retrieve, in a room of any size. The first `gone` to leave are ticked off.
void paintGoalCard(QPainter& painter, const QRectF& room, const Instance& instance,
                   const ObjectStyles& styles, const Theme& theme, int gone = 0);

} // namespace poppush
