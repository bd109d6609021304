// The whole name of the object under the pointer, since a small box may cut it short.
#pragma once

#include "app/render/boards/board_layout.h"
#include "app/render/boards/object_style.h"
#include "app/widgets/card.h"

#include <QHelpEvent>
#include <QToolTip>

namespace poppush {

inline void showNameTip(const QHelpEvent& help, const BoardLayout& layout, const Arrangement& stacks,
                        const ObjectStyles& styles) {
    const std::optional<Position> slot = layout.slotAt(help.pos());
    const bool isFilled = slot && slot->height < std::ssize(stacks[slot->stack]);
    QToolTip::showText(help.globalPos(),
                       isFilled ? plainToolTip(styles[stacks[slot->stack][slot->height]].name) : QString());
}

} // namespace poppush
