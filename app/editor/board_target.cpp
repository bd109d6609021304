#include "app/editor/board_target.h"

namespace poppush {

using Kind = BoardTarget::Kind;

BoardTarget targetAt(const BoardState& state, QPointF point) {
    const BoardLayout layout = state.layout();
    const auto hits = [&](BoardTarget target) { return buttonRect(layout, target).contains(point); };
    if (const std::optional<Position> slot = layout.slotAt(point)) {
        if (!state.objectAt(*slot)) {
            return {Kind::FreeSlot, *slot};
        }
        return {hits({Kind::DeleteObject, *slot}) ? Kind::DeleteObject : Kind::Object, *slot};
    }
    const Position foot{layout.nearestSlot(point).stack, 0};
    const QRectF number = layout.numberRect(foot.stack);
    if (point.y() < number.top() - 2 || point.y() > number.bottom() ||
        std::abs(point.x() - number.center().x()) > layout.pitch() / 2) {
        return {};
    }
    for (const Kind kind : {Kind::RemoveStack, Kind::InsertStack}) {
        if (hits({kind, foot})) {
            return {kind, foot};
        }
    }
    return {Kind::Number, foot};
}

QRectF buttonRect(const BoardLayout& layout, BoardTarget target) {
    constexpr double size = 14;
    if (target.kind == Kind::DeleteObject) {
        const QRectF object = layout.objectRect(target.slot);
        const bool fits = object.width() >= 36 && object.height() > size;
        return fits ? QRectF(object.right() - size - 1, object.top() + 1, size, size) : QRectF();
    }
    if (layout.pitch() < 3 * size) {
        return {};
    }
    const double offset = std::min(22.0, (layout.pitch() - size) / 2);
    QRectF button(0, 0, size, size);
    button.moveCenter(layout.numberRect(target.slot.stack).center() +
                      QPointF(target.kind == Kind::RemoveStack ? -offset : offset, 0));
    return button;
}

} // namespace poppush
