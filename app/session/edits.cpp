#include "app/session/edits.h"

#include "app/session/edits_placing.h"

#include <algorithm>
#include <utility>

namespace poppush {

using namespace placing;

namespace {

/// Deletes all other objects, and numbers these anew.
Instance withOnly(Instance instance, const Stack& kept) {
    std::vector<ObjectId> newIds(instance.names.size(), -1);
    std::vector<std::string> names;
    names.reserve(kept.size());
    for (const ObjectId object : kept) {
        newIds[object] = static_cast<ObjectId>(names.size());
        names.push_back(std::move(instance.names[object]));
    }
    instance.names = std::move(names);
    const auto renumber = [&newIds](Stack& objects) {
        for (ObjectId& object : objects) {
            object = newIds[object];
        }
        std::erase(objects, -1);
    };
    std::ranges::for_each(instance.start, renumber);
    std::ranges::for_each(instance.goal, renumber);
    if (instance.exit) {
        renumber(*instance.exit);
    }
    return instance;
}

} // namespace

const Arrangement& arrangementOf(const Instance& instance, Side side) {
    return side == Side::Start ? instance.start : instance.goal;
}

Side otherSide(Side side) {
    return side == Side::Start ? Side::Goal : Side::Start;
}

bool isDrawn(const Instance& instance, Side side) {
    return side == Side::Start || traitsOf(instance.match).hasGoal;
}

bool comesInCopies(const Instance& instance) {
    return !instance.exit &&
           (instance.rule == Rule::Same || (instance.match == Match::ByStack && instance.rule == Rule::Free));
}

Stack freeObjectsOf(const Instance& instance) {
    Stack objects;
    const std::vector<Position> goals = positionsAmong(instance.goal, instance.objectCount());
    for (ObjectId object = 0; object < instance.objectCount() && isDrawn(instance, Side::Goal); ++object) {
        if (goals[object].stack < 0) {
            objects.push_back(object);
        }
    }
    return objects;
}

bool isWanted(const Instance& instance, ObjectId object) {
    return instance.exit ? std::ranges::count(*instance.exit, object) > 0
                         : std::ranges::count(freeObjectsOf(instance), object) == 0;
}

Instance Edits::add(Instance instance, Side side, int stack) {
    requireBoard(instance, side);
    if (std::ssize(sideOf(instance, side)[stack]) == instance.depthOf(stack)) {
        refuse(tr("stack %1 is full").arg(stack + 1));
    }
    const ObjectId object = create(instance, side, stack, NameSource(instance).next());
    stackOn(instance, sideOf(instance, side)[stack], object);
    return validated(std::move(instance));
}

Instance Edits::fill(Instance instance, Side side, const std::vector<int>& heights,
                     std::optional<ObjectId> brush) {
    requireBoard(instance, side);
    NameSource unused(instance);
    std::string name = brush ? instance.names[*brush] : std::string();
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        const int missing = std::min(heights[stack], instance.depthOf(stack)) -
                            static_cast<int>(sideOf(instance, side)[stack].size());
        for (int added = 0; added < missing; ++added) {
            const bool beginsShelf = side == Side::Goal && added == 0;
            if (!brush && (name.empty() || beginsShelf || !comesInCopies(instance))) {
                name = unused.next();
            }
            const ObjectId object = create(instance, side, stack, name);
            stackOn(instance, sideOf(instance, side)[stack], object);
        }
    }
    return validated(std::move(instance));
}

Instance Edits::remove(Instance instance, ObjectId object) {
    Stack kept(instance.names.size());
    std::iota(kept.begin(), kept.end(), 0);
    std::erase(kept, object);
    return withOnly(std::move(instance), kept);
}

Instance Edits::rename(Instance instance, ObjectId object, const std::string& name, Copies copies) {
    const std::string old = std::exchange(instance.names[object], name);
    const int shelf =
        comesInCopies(instance) && name != old ? goalStackOfCopies(instance, object).value_or(-1) : -1;
    const std::vector<Position> goals = positionsAmong(instance.goal, instance.objectCount());
    for (ObjectId renamed = 0; renamed < instance.objectCount(); ++renamed) {
        if (renamed != object && (copies == Copies::One || instance.names[renamed] != old)) {
            continue;
        }
        instance.names[renamed] = name;
        const int from = goals[renamed].stack;
        if (shelf >= 0 && from >= 0 && from != shelf &&
            std::ssize(instance.goal[shelf]) < instance.depthOf(shelf)) {
            std::erase(instance.goal[from], renamed);
            instance.goal[shelf].push_back(renamed);
        }
    }
    keepExitOrder(instance);
    return validated(std::move(instance));
}

Instance Edits::move(Instance instance, Side side, ObjectId object, Position to) {
    requireBoard(instance, side);
    Arrangement& arrangement = sideOf(instance, side);
    const Position from = positionsAmong(arrangement, instance.objectCount())[object];
    if (from.stack < 0) {
        refuse(tr("%1 is not in the goal").arg(QString::fromStdString(instance.names[object])));
    }
    Stack& target = arrangement[to.stack];
    if (from.stack != to.stack && std::ssize(target) == instance.depthOf(to.stack)) {
        std::swap(arrangement[from.stack][from.height],
                  target[std::min<qsizetype>(to.height, std::ssize(target) - 1)]);
    } else {
        std::erase(arrangement[from.stack], object);
        insertAt(target, to.height, {object});
    }
    return instance;
}

Instance Edits::startFrom(Instance instance, Arrangement arrangement) {
    instance.start = std::move(arrangement);
    if (instance.match != Match::Retrieve) {
        return validated(std::move(instance));
    }
    Stack present;
    for (const Stack& stack : instance.start) {
        present.insert(present.end(), stack.begin(), stack.end());
    }
    std::ranges::sort(present);
    return validated(withOnly(std::move(instance), present));
}

} // namespace poppush
