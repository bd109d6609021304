// The edits that change what the goal asks, and which moves are legal.
#include "app/session/edits_placing.h"

#include <algorithm>
#include <utility>

namespace poppush {

using namespace placing;

namespace {

/// Whole numbers, of which none is written in two ways.
bool namesAreNumbers(const Instance& instance) {
    std::set<std::int64_t> numbers;
    for (const std::string& name : instance.names) {
        const std::optional<std::int64_t> number = wholeNumberIn(name);
        if (!number) {
            return false;
        }
        numbers.insert(*number);
    }
    return numbers.size() == std::set(instance.names.begin(), instance.names.end()).size();
}

void numberNames(Instance& instance) {
    int number = 0;
    for (const Stack& pile : pilesByName(instance)) {
        ++number;
        for (const ObjectId object : pile) {
            instance.names[object] = std::to_string(number);
        }
    }
}

/// A first exit order: the object with most on top of it, among those that have no copy.
Stack mostBuried(const Instance& instance) {
    const std::vector<Position> places = positionsOf(instance.start);
    Stack chosen;
    int mostAbove = -1;
    for (const Stack& pile : pilesByName(instance)) {
        const Position place = places[pile.front()];
        const int above = static_cast<int>(instance.start[place.stack].size()) - 1 - place.height;
        if (pile.size() == 1 && above > mostAbove) {
            mostAbove = above;
            chosen = pile;
        }
    }
    return chosen;
}

void requireOpenable(const Instance& instance) {
    if (!traitsOf(instance.match).fixesStacks) {
        refuse(Edits::tr(
            "open stacks, and objects whose place does not matter, need the match Exact or By stack"));
    }
}

int roomInOpenStacks(const Instance& instance) {
    int room = 0;
    for (const int stack : instance.open) {
        room += instance.depthOf(stack) - static_cast<int>(instance.goal[stack].size());
    }
    return room;
}

Stack& writtenExit(Instance& instance) {
    if (instance.match != Match::Retrieve) {
        refuse(Edits::tr("an exit order needs the match Retrieve"));
    }
    instance.exit = leaversOf(instance);
    return *instance.exit;
}

} // namespace

Instance Edits::setKind(Instance instance, Match match, Rule rule) {
    const Match old = std::exchange(instance.match, match);
    instance.rule = rule == Rule::Blockers && match != Match::Retrieve ? Rule::Free : rule;
    if (!traitsOf(match).fixesStacks) {
        instance.open.clear();
    }
    if (match != Match::Retrieve) {
        instance.exit.reset();
    } else if (old != match && !namesAreNumbers(instance)) {
        instance.exit = mostBuried(instance);
    }
    if (!whatNeedsNumbers(instance).empty() && !namesAreNumbers(instance)) {
        numberNames(instance);
    }
    if (!traitsOf(match).hasGoal) {
        instance.goal.assign(instance.start.size(), {});
    } else if (traitsOf(old).hasGoal) {
        placeFreeObjects(instance, 0);
    } else {
        instance.goal = instance.start;
        instance = sortGoal(std::move(instance));
    }
    return validated(std::move(instance));
}

Instance Edits::setWanted(Instance instance, ObjectId object, bool isWanted) {
    if (isWanted == poppush::isWanted(instance, object)) {
        return instance;
    }
    if (instance.match == Match::Retrieve) {
        Stack& leavers = writtenExit(instance);
        if (std::erase(leavers, object) == 0) {
            leavers.push_back(object);
        }
        return validated(std::move(instance));
    }
    requireOpenable(instance);
    if (isWanted) {
        const int near =
            goalStackOfCopies(instance, object).value_or(positionsOf(instance.start)[object].stack);
        stackOn(instance, instance.goal[nearestWithRoom(instance, instance.goal, near)], object);
    } else {
        const int stack = positionsAmong(instance.goal, instance.objectCount())[object].stack;
        std::erase(instance.goal[stack], object);
        if (roomInOpenStacks(instance) < std::ssize(freeObjectsOf(instance))) {
            markOpen(instance, stack, true);
        }
    }
    return validated(std::move(instance));
}

Instance Edits::setOpen(Instance instance, int stack, bool isOpen) {
    requireOpenable(instance);
    markOpen(instance, stack, isOpen);
    placeFreeObjects(instance, stack);
    return validated(std::move(instance));
}

Instance Edits::delayExit(Instance instance, ObjectId object, int turns) {
    Stack& leavers = writtenExit(instance);
    const QString name = QString::fromStdString(instance.names[object]);
    const auto turn = std::ranges::find(leavers, object) - leavers.begin();
    if (turn == std::ssize(leavers)) {
        refuse(tr("%1 does not leave").arg(name));
    }
    const auto wanted = std::clamp<std::ptrdiff_t>(turn + turns, 0, std::ssize(leavers) - 1);
    if (wanted == turn) {
        refuse((turns < 0 ? tr("%1 leaves first already") : tr("%1 leaves last already")).arg(name));
    }
    leavers.erase(leavers.begin() + turn);
    leavers.insert(leavers.begin() + wanted, object);
    return validated(std::move(instance));
}

} // namespace poppush
