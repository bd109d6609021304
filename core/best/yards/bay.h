// The state of a container yard, in the one form that sorting and retrieval share.
#pragma once

#include "core/model/problem.h"

#include <algorithm>
#include <cstdint>
#include <vector>

namespace poppush::yards {

enum class Task { Sort, Retrieve, RetrieveByBlockers };

/// An object's rank, from 1. Smaller ones belong higher up.
using Number = std::uint16_t;

/// A level counts objects: level 0 is the ground, and a stack's top is at the level of its height.
///
/// A stack's *limit* is the largest number that can be put on it for good. An object over the limit of what
/// lies under it is *bad*, and has to move. The goal is a bay with no bad object.
class Bay {
public:
    struct Slot {
        Number number;
        Number limit; ///< Of the stack up to here. When sorting, it is 0 from the first bad object on.
        Number worst; ///< The largest bad number up to here, or 0.
        Number bad;   ///< How many are bad up to here.
    };

    /// The match is Sorted or Retrieve, and the rule Free or Blockers.
    explicit Bay(const Problem& problem);

    [[nodiscard]] Task task() const { return task_; }
    [[nodiscard]] int stackCount() const { return stackCount_; }
    [[nodiscard]] int deepest() const { return stride_ - 1; }
    /// About what a pass over the stacks takes. Work is counted in these, so that one thread repeats itself.
    [[nodiscard]] int passNanoseconds() const { return 6 + stackCount_; }
    /// The limit of an empty stack, and the number of those who never leave.
    [[nodiscard]] int ground() const { return ground_; }
    /// Whether two objects share a number below ground().
    [[nodiscard]] bool hasCopies() const { return hasCopies_; }
    [[nodiscard]] int badCount() const { return badCount_; }
    [[nodiscard]] bool isDone() const { return badCount_ == 0; }
    [[nodiscard]] int freeSlots() const { return freeSlots_; }
    /// Who leaves next. 0 when sorting.
    [[nodiscard]] int next() const { return next_; }

    [[nodiscard]] int height(int stack) const { return stacks_[stack].height; }
    [[nodiscard]] int capacity(int stack) const { return stacks_[stack].capacity; }
    [[nodiscard]] int room(int stack) const { return capacity(stack) - height(stack); }
    [[nodiscard]] const Slot& at(int stack, int level) const { return slots_[stack * stride_ + level]; }
    [[nodiscard]] const Slot& top(int stack) const { return stacks_[stack].top; }
    [[nodiscard]] int limit(int stack) const { return top(stack).limit; }
    [[nodiscard]] bool hasBadTop(int stack) const { return top(stack).number > top(stack).limit; }
    /// The highest level whose limit takes the number.
    [[nodiscard]] int levelFor(int stack, int number) const {
        int level = height(stack);
        while (at(stack, level).limit < number) {
            --level;
        }
        return level;
    }
    /// The other stacks lack the room to take the objects up to this level, until one leaves.
    [[nodiscard]] int frozenLevel(int stack) const { return std::max(0, capacity(stack) - freeSlots_); }
    [[nodiscard]] bool canLift(int stack) const {
        return task_ == Task::RetrieveByBlockers ? limit(stack) == next_ : height(stack) > 0;
    }

    /// A word for a stack's depth and contents. Only with hasExactCodes() do unlike stacks never share one.
    [[nodiscard]] std::uint64_t codeOf(int stack) const;
    [[nodiscard]] bool hasExactCodes() const;
    /// The same for bays that differ only in the order of their stacks.
    [[nodiscard]] std::uint64_t hash() const;

    /// Calls `onLeave(stack)` just before each object leaves.
    template <class OnLeave>
    void play(Move move, OnLeave onLeave) {
        push(move.to, pop(move.from));
        if (top(move.from).number == next_) {
            letLeave(onLeave);
        }
    }
    void play(Move move) {
        play(move, [](int) {});
    }
    /// Undoes a departure.
    void bringBack(int stack, Number number) {
        push(stack, number);
        --freeSlots_;
        next_ = number;
    }
    /// Undoes a move, once those who left with it are back.
    void takeBack(Move move) { push(move.from, pop(move.to)); }

private:
    struct Column {
        Slot top; ///< A copy, so that a pass over the stacks reads one array.
        int height;
        int capacity;
    };

    void push(int stack, Number number) {
        Column& column = stacks_[stack];
        Slot slot = column.top;
        slot.number = number;
        if (number <= slot.limit) {
            slot.limit = number;
        } else {
            slot.limit = task_ == Task::Sort ? Number{0} : slot.limit;
            slot.worst = std::max(slot.worst, number);
            ++slot.bad;
            ++badCount_;
        }
        column.top = slot;
        slots_[stack * stride_ + ++column.height] = slot;
    }

    Number pop(int stack) {
        Column& column = stacks_[stack];
        const Number number = column.top.number;
        badCount_ -= hasBadTop(stack) ? 1 : 0;
        column.top = at(stack, --column.height);
        return number;
    }

    template <class OnLeave>
    void letLeave(OnLeave onLeave) {
        for (bool anyLeft = true; anyLeft;) {
            anyLeft = false;
            int least = ground_;
            for (int stack = 0; stack < stackCount_; ++stack) {
                while (top(stack).number == next_ && next_ != ground_) {
                    onLeave(stack);
                    pop(stack);
                    ++freeSlots_;
                }
                least = std::min(least, limit(stack));
            }
            anyLeft = least != next_;
            next_ = least;
        }
    }

    Task task_;
    int stackCount_;
    int stride_;
    int ground_ = 1;
    int freeSlots_ = 0;
    int badCount_ = 0;
    int next_ = 0;
    bool hasCopies_ = false;
    std::vector<Column> stacks_;
    std::vector<Slot> slots_;
};

/// How ill a stack suits a number; less is better. Below ground() exactly if the number is not bad there.
inline int misfit(const Bay& bay, int number, int stack) {
    const Bay::Slot& top = bay.top(stack);
    const int ground = bay.ground();
    if (number <= top.limit) {
        return top.limit - number;
    }
    if (bay.task() != Task::Sort) {
        return 2 * ground - top.limit; // It has to move again, so let that be late.
    }
    // Short stacks are best kept short, since they are cheap to clear. A sorted stack is worth its limit
    // times its room. Bad objects come off in the right order if the larger lie on top. The weights are
    // fitted on random bays.
    const int room = bay.room(stack);
    const int harm = top.limit != 0
                         ? 7 * ground + 5 * top.limit
                         : 3 * top.worst + 12 * (top.number <= number ? number - top.number : ground);
    return ground + harm * bay.deepest() + (14 * ground + 10 * top.limit) * room;
}

/// The stack with room that suits the number best, among those allowed. -1 if there is none.
template <class IsAllowed>
int bestStackFor(const Bay& bay, int number, IsAllowed isAllowed) {
    int best = -1;
    int least = 0;
    for (int stack = 0; stack < bay.stackCount(); ++stack) {
        if (bay.room(stack) > 0 && isAllowed(stack)) {
            if (const int cost = misfit(bay, number, stack); best < 0 || cost < least) {
                best = stack;
                least = cost;
            }
        }
    }
    return best;
}

} // namespace poppush::yards
