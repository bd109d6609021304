// The form of an instance that solvers work on. Objects become labels, and objects that the goal does not
// tell apart share one. So the goal is a single board under either match, and a search can start from it.
#pragma once

#include <poppush/instance.h>
#include <poppush/plan.h>

#include <cstdint>
#include <span>
#include <vector>

namespace poppush {

/// From 1; 0 is an empty slot. Labels rise through the goal, stack by stack and bottom first.
using Label = std::uint16_t;

class Board {
public:
    Board(int stacks, int capacity) : capacity_(capacity), slots_(stacks * capacity), heights_(stacks) {}

    [[nodiscard]] int stackCount() const { return static_cast<int>(heights_.size()); }
    /// The depth, or the number of objects if that is less.
    [[nodiscard]] int capacity() const { return capacity_; }
    [[nodiscard]] int slotCount() const { return static_cast<int>(slots_.size()); }
    [[nodiscard]] int slotOf(int stack, int height) const { return stack * capacity_ + height; }

    [[nodiscard]] int height(int stack) const { return heights_[stack]; }
    [[nodiscard]] bool hasRoom(int stack) const { return heights_[stack] < capacity_; }
    [[nodiscard]] Label at(int stack, int height) const { return slots_[slotOf(stack, height)]; }
    [[nodiscard]] std::span<const Label> labels(int stack) const {
        return {slots_.data() + slotOf(stack, 0), static_cast<std::size_t>(heights_[stack])};
    }
    [[nodiscard]] Label top(int stack) const { return at(stack, heights_[stack] - 1); }

    void push(int stack, Label label) { slots_[slotOf(stack, heights_[stack]++)] = label; }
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
            for (int level = 0; level < capacity_; ++level, ++slot) {
                *slot = nextLabel();
                count += *slot != 0 ? 1 : 0;
            }
            height = count;
        }
    }

    bool operator==(const Board&) const = default;

private:
    int capacity_;
    std::vector<Label> slots_;
    std::vector<int> heights_;
};

struct Problem {
    explicit Problem(const Instance& instance);

    [[nodiscard]] Board boardOf(const Arrangement& arrangement) const;

    int depth;
    int objectCount;
    int freeSlots;
    Match match;
    std::vector<Label> labelOf; ///< Indexed by object.
    int labelCount;             ///< The highest label.
    Board start;
    Board goal;
};

/// The plan that leads from where `plan` ends to where it starts.
Plan reversed(Plan plan);

} // namespace poppush
