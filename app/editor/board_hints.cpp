#include "app/editor/board_hints.h"

#include "app/render/kind_words.h"
#include "core/model/kinds.h"

#include <algorithm>

namespace poppush {

using Kind = BoardTarget::Kind;

QString BoardHints::line(const BoardState& state, const BoardActions& actions, const BoardPointer& pointer,
                         bool hasFocus, bool isEditedByKeys) {
    if (actions.exitTyping().isVisible()) {
        return tr("Type who leaves, in order · Return keeps it · Esc cancels");
    }
    if (!state.isDrawn()) {
        return state.instance().match == Match::Sorted
                   ? tr("Any sorted stacks will do · there is no goal to draw")
               : isEditedByKeys
                   ? tr("Return or a name types the exit order · Esc leaves")
                   : tr("Double-click to type the order · or right-click an object in the start");
    }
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
        return tr("Type to name it, or to fill the stack: %1 · Esc leaves")
            .arg(whatNeedsNumbers(state.instance()).empty() ? "A B C" : "3 2 1");
    }
    const BoardTarget hover = pointer.hover();
    if (isEditedByKeys && hover.kind == Kind::Nothing) {
        return state.objectAt(state.cursor())
                   ? tr("Keys edit until Esc · type names · Space picks up · F2 renames")
                   : tr("Keys edit until Esc · type names · Space adds one");
    }
    return ofPointing(state, hover, hasFocus);
}

QString BoardHints::ofPointing(const BoardState& state, BoardTarget hover, bool hasFocus) {
    const bool allowsCopies = comesInCopies(state.instance());
    switch (hover.kind) {
    case Kind::Object:
        if (state.instance().match == Match::Retrieve) {
            return tr("Right-click to say whether and when it leaves · drag to move");
        }
        return allowsCopies ? tr("Double-click renames · Ctrl+drag paints copies")
                            : tr("Drag to move · double-click to rename · right-click for more");
    case Kind::FreeSlot:
        return allowsCopies ? tr("Click to add · drag to paint copies")
                            : tr("Click to add · drag to add many");
    case Kind::Number: return tr("Click to type this stack · drag to reorder · right-click for its depth");
    case Kind::DeleteObject:
    case Kind::RemoveStack:
    case Kind::InsertStack: return toolTip(state, hover);
    case Kind::Nothing: break;
    }
    return hasFocus ? tr("F6 to edit by keys · drag to move · click to add")
                    : tr("Drag to move · click to add · right-click for more · F6 for keys");
}

QString BoardHints::fateOf(const BoardState& state, ObjectId object) {
    const Instance& instance = state.instance();
    const QString name = QString::fromStdString(instance.names[object]);
    return state.side() == Side::Start
               ? tr("%1 · %2.").arg(name, KindWords::aimOf(instance, object))
               : tr("%1 starts in stack %2.")
                     .arg(name, QString::number(positionsOf(instance.start)[object].stack + 1));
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
    const QString text = fateOf(state, object);
    const bool isStuck = std::ranges::count(state.model().stuck(), object) > 0;
    return isStuck ? text + ' ' + tr("It is stuck, so the goal cannot be reached.") : text;
}

} // namespace poppush
