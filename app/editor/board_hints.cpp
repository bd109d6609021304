#include "app/editor/board_hints.h"

#include "core/model/rules.h"

#include <algorithm>

namespace poppush {

using Kind = BoardTarget::Kind;

QString BoardHints::line(const BoardState& state, const BoardActions& actions, const BoardPointer& pointer,
                         bool hasFocus) {
    const bool allowsCopies = Rules::namesMayRepeat(state.instance().match);
    if (actions.typing().isVisible()) {
        const bool isLast = actions.typing().stack() + 1 == state.instance().stackCount();
        return isLast ? tr("Shift+Return: one more stack · Return: done")
                      : tr("Return: next stack · Tab: other board · Esc: stop");
    }
    if (actions.renaming().isVisible()) {
        return tr("Type a name · Return keeps it · Esc cancels");
    }
    switch (pointer.drag()) {
    case BoardPointer::Drag::Object: return tr("Let go to drop it · Esc cancels");
    case BoardPointer::Drag::Paint: return tr("Let go to add these · Esc cancels");
    case BoardPointer::Drag::Reorder: return tr("Hold Shift for this board only · Esc cancels");
    case BoardPointer::Drag::None: break;
    }
    if (state.carry()) {
        return tr("Arrows move it · Space drops it · Esc cancels");
    }
    if (hasFocus && state.isOnStandIn()) {
        return tr("Type to name it, or to fill the stack: A B C");
    }
    const BoardTarget hover = pointer.hover();
    switch (hover.kind) {
    case Kind::Object:
        return allowsCopies ? tr("Double-click renames · Ctrl+drag paints copies")
                            : tr("Drag to move · double-click to rename");
    case Kind::FreeSlot:
        return allowsCopies ? tr("Click to add · drag to paint copies")
                            : tr("Click to add · drag to add many");
    case Kind::Number: return tr("Click to type this stack · drag to reorder");
    case Kind::DeleteObject:
    case Kind::RemoveStack:
    case Kind::InsertStack: return toolTip(state, hover);
    case Kind::Nothing: break;
    }
    if (!hasFocus) {
        return tr("Drag to move · click to add · right-click for more · F6 for keys");
    }
    return state.objectAt(state.cursor()) ? tr("Type names · Space picks up · F2 renames")
                                          : tr("Type names · Space adds an object");
}

QString BoardHints::toolTip(const BoardState& state, BoardTarget target) {
    const int number = target.slot.stack + 1;
    switch (target.kind) {
    case Kind::Object: break;
    case Kind::DeleteObject: return tr("Delete it from both boards");
    case Kind::Number: return tr("Stack %1: click to type its names, or drag to move it").arg(number);
    case Kind::RemoveStack: return tr("Remove stack %1 and keep its objects").arg(number);
    case Kind::InsertStack: return tr("Add a stack to the right of stack %1").arg(number);
    case Kind::FreeSlot:
    case Kind::Nothing: return {};
    }
    const ObjectId object = *state.objectAt(target.slot);
    const std::vector<Position> others =
        positionsOf(arrangementOf(state.instance(), otherSide(state.side())));
    const QString text =
        (state.side() == Side::Start ? tr("%1 goes to stack %2.") : tr("%1 starts in stack %2."))
            .arg(QString::fromStdString(state.instance().names[object]),
                 QString::number(others[object].stack + 1));
    const bool isStuck = std::ranges::count(state.model().stuck(), object) > 0;
    return isStuck ? text + ' ' + tr("It is stuck, so the goal cannot be reached.") : text;
}

} // namespace poppush
