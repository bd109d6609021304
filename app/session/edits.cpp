#include "app/session/edits.h"

#include "app/session/edits_placing.h"

#include <algorithm>
#include <map>
#include <set>

namespace poppush {

using namespace placing;

const Arrangement& arrangementOf(const Instance& instance, Side side) {
    return side == Side::Start ? instance.start : instance.goal;
}

Side otherSide(Side side) {
    return side == Side::Start ? Side::Goal : Side::Start;
}

Instance Edits::add(Instance instance, Side side, int stack) {
    if (std::ssize(sideOf(instance, side)[stack]) == Rules::capacity(instance, stack)) {
        refuse(tr("stack %1 is full").arg(stack + 1));
    }
    const ObjectId object = instance.objectCount();
    instance.names.push_back(NameSource(instance.names).next());
    placeNear(instance, instance.start, stack, {object});
    placeNear(instance, instance.goal, stack, {object});
    return validated(std::move(instance));
}

Instance Edits::fill(Instance instance, Side side, const std::vector<int>& heights,
                     std::optional<ObjectId> brush) {
    if (brush && !Rules::namesMayRepeat(instance.match)) {
        refuseCopies(instance.names[*brush]);
    }
    NameSource unused(instance.names);
    std::string name = brush ? instance.names[*brush] : std::string();
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        const int missing = heights[stack] - static_cast<int>(sideOf(instance, side)[stack].size());
        for (int added = 0; added < missing; ++added) {
            const bool beginsShelf = side == Side::Goal && added == 0 && !brush;
            if (name.empty() || beginsShelf || !Rules::namesMayRepeat(instance.match)) {
                name = unused.next();
            }
            sideOf(instance, side)[stack].push_back(create(instance, side, stack, name));
        }
    }
    makeRoom(instance, otherSide(side));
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

Instance Edits::rename(Instance instance, ObjectId object, const std::string& name, Copies copies) {
    const std::string old = instance.names[object];
    const std::optional<int> shelf = goalStackOf(instance, name);
    if (shelf && name != old && !Rules::namesMayRepeat(instance.match)) {
        refuseCopies(name);
    }
    instance.names[object] = name;
    if (copies == Copies::All) {
        std::ranges::replace(instance.names, old, name);
    }
    if (shelf) {
        gatherCopies(instance, name, *shelf);
        makeRoom(instance, Side::Goal);
    }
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
    if (std::ssize(target) == Rules::capacity(instance, to.stack)) {
        insertAt(source, from.height, takeOut(instance, side, target, target[to.height]));
    }
    insertAt(target, to.height, moving);
    if (!fits(instance, arrangement)) {
        refuse(tr("copies of a name share one goal stack, and there is no room to move them all"));
    }
    return instance;
}

Instance Edits::setMatch(Instance instance, Match match) {
    instance.match = match;
    if (!Rules::namesMayRepeat(match)) {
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
