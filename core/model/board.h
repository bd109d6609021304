// An arrangement as the searches keep it: labels in a grid of slots. It only stores; Rules says what may
// move.
#pragma once

#include "core/model/labels.h"

#include <poppush/plan.h>

#include <span>
#include <vector>

namespace poppush {

class Board {
public:
    Board(int stacks, int slotsPerStack)
        : slotsPerStack_(slotsPerStack), slots_(stacks * slotsPerStack), heights_(stacks) {}

    [[nodiscard]] int stackCount() const { return static_cast<int>(heights_.size()); }
    /// The largest capacity, or the number of objects if that is less.
    [[nodiscard]] int slotsPerStack() const { return slotsPerStack_; }
    [[nodiscard]] int slotCount() const { return static_cast<int>(slots_.size()); }
    [[nodiscard]] int slotOf(int stack, int height) const { return stack * slotsPerStack_ + height; }

    [[nodiscard]] int height(int stack) const { return heights_[stack]; }
    [[nodiscard]] Label at(int stack, int height) const { return slots_[slotOf(stack, height)]; }
    [[nodiscard]] std::span<const Label> labels(int stack) const {
        return {slots_.data() + slotOf(stack, 0), static_cast<std::size_t>(heights_[stack])};
    }
    [[nodiscard]] Label top(int stack) const { return at(stack, heights_[stack] - 1); }

    void push(int stack, Label label) { slots_[slotOf(stack, heights_[stack]++)] = label; }
    void pop(int stack) { slots_[slotOf(stack, --heights_[stack])] = 0; }
    void apply(Move move) {
        Label& lifted = slots_[slotOf(move.from, --heights_[move.from])];
        push(move.to, lifted);
        lifted = 0;
    }
    void undo(Move move) { apply({move.to, move.from}); }

    /// Refills every slot, in order, from `nextLabel()`.
    template <class NextLabel>
    void assign(NextLabel nextLabel) {
        Label* slot = slots_.data();
        for (int& height : heights_) {
            int count = 0;
            for (int level = 0; level < slotsPerStack_; ++level, ++slot) {
                *slot = nextLabel();
                count += *slot != 0 ? 1 : 0;
            }
            height = count;
        }
    }

    bool operator==(const Board&) const = default;

private:
    int slotsPerStack_;
    std::vector<Label> slots_;
    std::vector<int> heights_;
};

} // namespace poppush
