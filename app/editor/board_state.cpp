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
    return {stack, std::clamp(slot.height, 0, std::min(heightOf(stack), instance().depth - 1))};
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
        setCursor({stack, heightOf(stack) - 1});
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

} // namespace poppush
