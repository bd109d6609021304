#include "app/document/edits.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <set>

namespace poppush {
namespace {

Arrangement& sideOf(Instance& instance, Side side) {
    return side == Side::Start ? instance.start : instance.goal;
}

[[noreturn]] void refuse(const QString& reason) {
    throw InputError(reason.toStdString());
}

Instance validated(Instance instance) {
    validate(instance);
    return instance;
}

/// A, B ... Z, AA, AB ...
std::string letters(int number) {
    std::string name;
    for (; number > 0; number = (number - 1) / 26) {
        name.insert(name.begin(), static_cast<char>('A' + (number - 1) % 26));
    }
    return name;
}

/// A number among numbers, otherwise letters.
std::string unusedName(const std::vector<std::string>& names) {
    const auto isNumber = [](const std::string& name) {
        return name.find_first_not_of("0123456789") == std::string::npos;
    };
    const bool numbered = !names.empty() && std::ranges::all_of(names, isNumber);
    const std::set<std::string> used(names.begin(), names.end());
    for (int number = 1;; ++number) {
        std::string name = numbered ? std::to_string(number) : letters(number);
        if (!used.contains(name)) {
            return name;
        }
    }
}

void placeNear(Arrangement& arrangement, int depth, int wanted, const Stack& objects) {
    int nearest = -1;
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        const bool hasRoom = std::ssize(arrangement[stack]) + std::ssize(objects) <= depth;
        if (hasRoom && (nearest < 0 || std::abs(stack - wanted) < std::abs(nearest - wanted))) {
            nearest = stack;
        }
    }
    if (nearest < 0) {
        refuse(Edits::tr("copies of a name share one goal stack, and no stack has room for them all"));
    }
    arrangement[nearest].insert(arrangement[nearest].end(), objects.begin(), objects.end());
}

/// Takes the object out of its stack. Copies share a goal stack, so in the goal they come too.
Stack takeOut(const Instance& instance, Side side, Stack& stack, ObjectId object) {
    const auto stays = [&](ObjectId other) {
        return side == Side::Goal ? instance.names[other] != instance.names[object] : other != object;
    };
    const auto leaving = std::stable_partition(stack.begin(), stack.end(), stays);
    Stack taken(leaving, stack.end());
    stack.erase(leaving, stack.end());
    return taken;
}

void insertAt(Stack& stack, int height, const Stack& objects) {
    stack.insert(stack.begin() + std::min<qsizetype>(height, std::ssize(stack)), objects.begin(),
                 objects.end());
}

} // namespace

const Arrangement& arrangementOf(const Instance& instance, Side side) {
    return side == Side::Start ? instance.start : instance.goal;
}

Instance Edits::add(Instance instance, Side side, int stack) {
    if (std::ssize(sideOf(instance, side)[stack]) == instance.depth) {
        refuse(tr("stack %1 is full").arg(stack + 1));
    }
    const ObjectId object = instance.objectCount();
    instance.names.push_back(unusedName(instance.names));
    placeNear(instance.start, instance.depth, stack, {object});
    placeNear(instance.goal, instance.depth, stack, {object});
    return validated(std::move(instance));
}

Instance Edits::remove(Instance instance, ObjectId object) {
    instance.names.erase(instance.names.begin() + object);
    for (const Side side : {Side::Start, Side::Goal}) {
        for (Stack& stack : sideOf(instance, side)) {
            std::erase(stack, object);
            for (ObjectId& other : stack) {
                other -= other > object ? 1 : 0;
            }
        }
    }
    return instance;
}

Instance Edits::rename(Instance instance, ObjectId object, const std::string& name) {
    instance.names[object] = name;
    return validated(std::move(instance));
}

Instance Edits::move(Instance instance, Side side, ObjectId object, Position to) {
    Arrangement& arrangement = sideOf(instance, side);
    const Position from = positionsOf(arrangement)[object];
    Stack& source = arrangement[from.stack];
    Stack& target = arrangement[to.stack];
    if (from.stack == to.stack) {
        std::erase(source, object);
        insertAt(source, to.height, {object});
        return instance;
    }
    const Stack moving = takeOut(instance, side, source, object);
    if (std::ssize(target) == instance.depth) {
        insertAt(source, from.height, takeOut(instance, side, target, target[to.height]));
    }
    insertAt(target, to.height, moving);
    if (std::max(std::ssize(source), std::ssize(target)) > instance.depth) {
        refuse(tr("copies of a name share one goal stack, and there is no room to move them all"));
    }
    return instance;
}

Instance Edits::resize(Instance instance, int stacks, int depth) {
    if (instance.objectCount() > stacks * depth) {
        refuse(tr("%1 objects do not fit in %2 × %3 slots, so delete some first")
                   .arg(instance.objectCount())
                   .arg(stacks)
                   .arg(depth));
    }
    for (const Side side : {Side::Start, Side::Goal}) {
        Arrangement& arrangement = sideOf(instance, side);
        std::vector<std::pair<int, Stack>> displaced;
        for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
            Stack& objects = arrangement[stack];
            while (std::ssize(objects) > (stack < stacks ? depth : 0)) {
                displaced.emplace_back(stack, takeOut(instance, side, objects, objects.back()));
            }
        }
        arrangement.resize(stacks);
        std::ranges::reverse(displaced); // Lowest first, so that a moved pile keeps its order.
        for (const auto& [stack, objects] : displaced) {
            placeNear(arrangement, depth, stack, objects);
        }
    }
    instance.depth = depth;
    return validated(std::move(instance));
}

Instance Edits::setMatch(Instance instance, Match match) {
    instance.match = match;
    if (match == Match::Exact) {
        std::set<std::string> used(instance.names.begin(), instance.names.end());
        std::map<std::string, int> lastNumber;
        for (std::string& name : instance.names) {
            const auto [entry, isFirst] = lastNumber.try_emplace(name, 1);
            for (bool unique = isFirst; !unique; unique = used.insert(name).second) {
                name = entry->first + ' ' + std::to_string(++entry->second);
            }
        }
    }
    return validated(std::move(instance));
}

} // namespace poppush
