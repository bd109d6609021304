#include "app/editor/board_state.h"

#include <algorithm>

namespace poppush {

BoardState::BoardState(BoardModel& model, Side side, std::function<BoardLayout()> layout)
    : model_(model), side_(side), layout_(std::move(layout)) {
    connect(&model, &BoardModel::changed, this, &BoardState::changed);
    connect(&model, &BoardModel::edited, this, [this] {
        cursor_ = nearestPlace(cursor_);
        isOnStandIn_ = false;
        carry_.reset();
    });
}

int BoardState::heightOf(int stack) const {
    return static_cast<int>(arrangementOf(instance(), side_)[stack].size());
}

std::optional<ObjectId> BoardState::objectAt(Position slot) const {
    if (slot.stack < instance().stackCount() && slot.height < heightOf(slot.stack)) {
        return arrangementOf(instance(), side_)[slot.stack][slot.height];
    }
    return std::nullopt;
}

Position BoardState::nearestPlace(Position slot) const {
    const int stack = std::clamp(slot.stack, 0, instance().stackCount() - 1);
    return {stack, std::clamp(slot.height, 0, std::min(heightOf(stack), instance().depthOf(stack) - 1))};
}

void BoardState::setCursor(Position slot) {
    isOnStandIn_ = isOnStandIn_ && nearestPlace(slot) == cursor_;
    cursor_ = nearestPlace(slot);
    emit attended(cursor_);
    emit changed();
}

void BoardState::addObject(int stack) {
    if (model_.document().edit(
            tr("Add Object"), [&](const Instance& instance) { return Edits::add(instance, side_, stack); })) {
        setCursor(model_.positionOf(side_, instance().objectCount() - 1));
        isOnStandIn_ = true;
        emit changed();
    }
}

BoardModel::Change BoardState::move(Carry carry) const {
    return [carry, side = side_](const Instance& instance) {
        return Edits::move(instance, side, carry.object, carry.to);
    };
}

void BoardState::pickUp(Position slot) {
    carry_ = Carry{*objectAt(slot), slot, slot};
    emit changed();
}

void BoardState::carryTo(Position slot) {
    Position to = nearestPlace(slot);
    if (to.stack == carry_->from.stack) {
        to.height = std::min(to.height, heightOf(to.stack) - 1); // It cannot rest on itself.
    }
    if (std::exchange(carry_->to, to) != to) {
        model_.endPreview();
        model_.preview(move(*carry_));
        emit attended(to);
    }
}

void BoardState::drop() {
    const Carry carry = *carry_;
    putBack();
    model_.document().edit(tr("Move Object"), move(carry));
    setCursor(model_.positionOf(side_, carry.object));
}

void BoardState::putBack() {
    if (std::exchange(carry_, std::nullopt)) {
        model_.endPreview();
        emit changed();
    }
}

using Kind = BoardTarget::Kind;

BoardTarget targetAt(const BoardState& state, QPointF point) {
    const BoardLayout layout = state.layout();
    const auto hits = [&](BoardTarget target) { return buttonRect(layout, target).contains(point); };
    if (!state.isDrawn()) {
        return {};
    }
    if (const std::optional<Position> slot = layout.slotAt(point)) {
        // While a preview shows, the layout may have more stacks or rows than the document.
        if (slot->stack >= state.instance().stackCount() ||
            slot->height >= state.instance().depthOf(slot->stack)) {
            return {};
        }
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
    const double offset = std::min(layout.numberRect(0).height() * 2.1, (layout.pitch() - size) / 2);
    QRectF button(0, 0, size, size);
    button.moveCenter(layout.numberRect(target.slot.stack).center() +
                      QPointF(target.kind == Kind::RemoveStack ? -offset : offset, 0));
    return button;
}

} // namespace poppush
