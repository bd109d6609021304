// The parts that stacks play in one phase of a construction, and the colours that tell them.
#pragma once

#include "app/render/boards/object_style.h"

#include <span>

namespace poppush {

enum class StackRole { None, Left, Right, Buffer, Building, Sorting };

struct StackRoles {
    /// Neighbouring stacks with one role.
    struct Run {
        StackRole role = StackRole::None;
        int first = 0;
        int last = 0;
    };

    std::vector<StackRole> stacks; ///< Empty if none has a role.
    /// While objects are divided into a left and a right set: the stack that each is meant for, or -1.
    std::span<const int> aimStacks;

    [[nodiscard]] StackRole of(int stack) const { return stacks.empty() ? StackRole::None : stacks[stack]; }
    [[nodiscard]] bool dividesObjects() const { return !aimStacks.empty(); }
    /// Left, Right or None.
    [[nodiscard]] StackRole setOf(ObjectId object) const;
    [[nodiscard]] std::vector<Run> runs() const;
};

/// A role's name and strong colour.
ObjectStyle roleStyle(StackRole role, const Theme& theme);
/// The ground behind a stack.
QColor roleTint(StackRole role, const Theme& theme);

/// The objects of the two sets in their set's colour, and all others in grey.
ObjectStyles stylesBySet(ObjectStyles styles, const StackRoles& roles, const Theme& theme);

} // namespace poppush
