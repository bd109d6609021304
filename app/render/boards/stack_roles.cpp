#include "app/render/boards/stack_roles.h"

#include "app/render/boards/named_colour.h"

#include <QCoreApplication>

namespace poppush {
namespace {

struct RoleWords {
    Q_DECLARE_TR_FUNCTIONS(RoleWords)
};

} // namespace

StackRole StackRoles::setOf(ObjectId object) const {
    return dividesObjects() && aimStacks[object] >= 0 ? of(aimStacks[object]) : StackRole::None;
}

std::vector<StackRoles::Run> StackRoles::runs() const {
    std::vector<Run> runs;
    for (int stack = 0; stack < std::ssize(stacks); ++stack) {
        if (stacks[stack] == StackRole::None) {
            continue;
        }
        if (stack > 0 && stacks[stack - 1] == stacks[stack]) {
            runs.back().last = stack;
        } else {
            runs.push_back({stacks[stack], stack, stack});
        }
    }
    return runs;
}

// The sets differ in lightness as well as hue, and keep clear of the hues of the first goal stacks.
ObjectStyle roleStyle(StackRole role, const Theme& theme) {
    switch (role) {
    case StackRole::Left: return {RoleWords::tr("Left"), theme.hues[3], theme.lightInk};
    case StackRole::Right:
        return {RoleWords::tr("Right"), blended(Qt::white, theme.hues[5], 0.62F), theme.darkInk};
    case StackRole::Buffer: return {RoleWords::tr("Buffer"), theme.mutedText, theme.card};
    case StackRole::Building: return {RoleWords::tr("Building"), theme.good, theme.card};
    case StackRole::Sorting: return {RoleWords::tr("Sorting"), theme.good, theme.card};
    default: return {{}, blended(theme.card, theme.stackWall, 0.45F), theme.text};
    }
}

QColor roleTint(StackRole role, const Theme& theme) {
    const float share = role == StackRole::Right ? 0.22F : 0.15F;
    return role == StackRole::None ? theme.card : blended(theme.card, roleStyle(role, theme).fill, share);
}

ObjectStyles stylesBySet(ObjectStyles styles, const StackRoles& roles, const Theme& theme) {
    const ObjectStyle left = roleStyle(StackRole::Left, theme);
    const ObjectStyle right = roleStyle(StackRole::Right, theme);
    const ObjectStyle other = roleStyle(StackRole::None, theme);
    for (ObjectId object = 0; object < std::ssize(styles); ++object) {
        const StackRole set = roles.setOf(object);
        const ObjectStyle& look = set == StackRole::Left ? left : set == StackRole::Right ? right : other;
        styles[object].fill = look.fill;
        styles[object].ink = look.ink;
        styles[object].hasRim = false;
    }
    return styles;
}

} // namespace poppush
