#include "app/session/edits_placing.h"

#include <QRegularExpression>

#include <algorithm>
#include <cstdlib>
#include <map>

namespace poppush::placing {
namespace {

/// A, B ... Z, AA, AB ...
std::string letters(int number) {
    std::string name;
    for (; number > 0; number = (number - 1) / 26) {
        name.insert(name.begin(), static_cast<char>('A' + (number - 1) % 26));
    }
    return name;
}

bool isNumber(const std::string& name) {
    return wholeNumberIn(name).has_value();
}

/// Sorts as people do: whatever the case, 2 before 10, and Z before AA among names made of letters alone.
QString sortKey(const std::string& name, bool areLetters) {
    static const QRegularExpression piece("([0-9]+)|[^0-9]+");
    const QString text = QString::fromStdString(name);
    QString key;
    for (const QRegularExpressionMatch& match :
         piece.globalMatch(text.normalized(QString::NormalizationForm_D).toCaseFolded())) {
        key += match.captured().rightJustified(areLetters || match.hasCaptured(1) ? maxNameLength : 0, '0');
    }
    return key + QChar(0) + text;
}

bool isLetters(const std::string& name) {
    return name.size() <= 3 && std::ranges::all_of(name, [](char c) { return c >= 'A' && c <= 'Z'; });
}

/// Where a new object should stand on the side that it is not being added to.
int stackOpposite(const Instance& instance, Side side, int stack, ObjectId object) {
    if (side == Side::Start && comesInCopies(instance)) {
        const auto empty = std::ranges::find_if(instance.goal, &Stack::empty);
        const bool isTaken = !instance.goal[stack].empty() && empty != instance.goal.end();
        return goalStackOfCopies(instance, object)
            .value_or(isTaken ? static_cast<int>(empty - instance.goal.begin()) : stack);
    }
    if (const Stack& tower = arrangementOf(instance, side)[stack];
        instance.rule == Rule::Smaller && !tower.empty()) {
        const int opposite =
            positionsAmong(arrangementOf(instance, otherSide(side)), instance.objectCount())[tower.back()]
                .stack;
        return opposite < 0 ? stack : opposite;
    }
    return stack;
}

} // namespace

Arrangement& sideOf(Instance& instance, Side side) {
    return side == Side::Start ? instance.start : instance.goal;
}

Instance validated(Instance instance) {
    validate(instance);
    return instance;
}

void refuse(const QString& reason) {
    throw InputError(reason.toStdString());
}

void requireBoard(const Instance& instance, Side side) {
    if (!isDrawn(instance, side)) {
        refuse(instance.match == Match::Sorted
                   ? Edits::tr("the match Sorted takes any sorted stacks, so it has no drawn goal")
                   : Edits::tr("the match Retrieve only asks that objects leave, so it has no drawn goal"));
    }
}

NameSource::NameSource(const Instance& instance)
    : used_(instance.names.begin(), instance.names.end()),
      numbered_(!whatNeedsNumbers(instance).empty() ||
                (!used_.empty() && std::ranges::all_of(used_, isNumber))) {}

std::string NameSource::next() {
    std::string name;
    do {
        ++last_;
        name = numbered_ ? std::to_string(last_) : letters(last_);
    } while (used_.contains(name));
    return name;
}

std::vector<Stack> pilesByName(const Instance& instance) {
    const bool areLetters = std::ranges::all_of(instance.names, isLetters);
    const bool areNumbers = std::ranges::all_of(instance.names, isNumber);
    std::map<std::pair<std::int64_t, QString>, Stack> byKey;
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        byKey[{areNumbers ? numberOf(instance, object) : 0, sortKey(instance.names[object], areLetters)}]
            .push_back(object);
    }
    std::vector<Stack> piles;
    piles.reserve(byKey.size());
    for (auto& [key, pile] : byKey) {
        piles.push_back(std::move(pile));
    }
    return piles;
}

std::int64_t numberOf(const Instance& instance, ObjectId object) {
    return wholeNumberIn(instance.names[object]).value_or(0);
}

std::optional<int> goalStackOfCopies(const Instance& instance, ObjectId object) {
    const auto isCopy = [&](ObjectId other) {
        return other != object && instance.names[other] == instance.names[object];
    };
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        if (std::ranges::any_of(instance.goal[stack], isCopy)) {
            return stack;
        }
    }
    return std::nullopt;
}

ObjectId create(Instance& instance, Side side, int stack, const std::string& name) {
    if (instance.freeSlots() == 0) {
        refuse(Edits::tr("no slot is free for %1, so add a stack or more depth first")
                   .arg(QString::fromStdString(name)));
    }
    const ObjectId object = instance.objectCount();
    instance.names.push_back(name);
    const bool copiesAreFree = side == Side::Start && !instance.open.empty() &&
                               std::ranges::count(instance.names, name) > 1 &&
                               !goalStackOfCopies(instance, object);
    if (isDrawn(instance, otherSide(side)) && !copiesAreFree) {
        Arrangement& opposite = sideOf(instance, otherSide(side));
        const int wanted = stackOpposite(instance, side, stack, object);
        stackOn(instance, opposite[nearestWithRoom(instance, opposite, wanted)], object);
    }
    return object;
}

void insertAt(Stack& stack, int height, const Stack& objects) {
    stack.insert(stack.begin() + std::min<qsizetype>(height, std::ssize(stack)), objects.begin(),
                 objects.end());
}

void stackOn(const Instance& instance, Stack& stack, ObjectId object) {
    const bool slides = instance.rule == Rule::Smaller && isDrawn(instance, Side::Goal);
    auto place = stack.end();
    while (slides && place != stack.begin() &&
           numberOf(instance, *(place - 1)) < numberOf(instance, object)) {
        --place;
    }
    stack.insert(place, object);
}

int nearestWithRoom(const Instance& instance, const Arrangement& arrangement, int wanted) {
    int nearest = -1;
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        const bool hasRoom = std::ssize(arrangement[stack]) < instance.depthOf(stack);
        if (hasRoom && (nearest < 0 || std::abs(stack - wanted) < std::abs(nearest - wanted))) {
            nearest = stack;
        }
    }
    if (nearest < 0) {
        refuse(Edits::tr("no slot is free, so add a stack or more depth first"));
    }
    return nearest;
}

void makeRoom(Instance& instance, Side side, const Stack& pinned) {
    std::vector<bool> stays(instance.names.size());
    for (const ObjectId object : pinned) {
        stays[object] = true;
    }
    Arrangement& arrangement = sideOf(instance, side);
    std::vector<std::pair<ObjectId, int>> loose;
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        Stack& objects = arrangement[stack];
        for (auto height = std::ssize(objects) - 1;
             height >= 0 && std::ssize(objects) > instance.depthOf(stack); --height) {
            if (!stays[objects[height]]) {
                loose.emplace_back(objects[height], stack);
                objects.erase(objects.begin() + height);
            }
        }
    }
    std::ranges::reverse(loose); // The lowest first, so that what moves keeps its order.
    for (const auto& [object, stack] : loose) {
        arrangement[nearestWithRoom(instance, arrangement, stack)].push_back(object);
    }
}

std::vector<int> depthsOf(const Instance& instance) {
    return instance.depths.empty() ? std::vector(instance.stackCount(), instance.depth) : instance.depths;
}

void takeDepths(Instance& instance, std::vector<int> depths) {
    instance.depth = std::ranges::max(depths);
    instance.depths = std::ranges::min(depths) == instance.depth ? std::vector<int>() : std::move(depths);
}

void markOpen(Instance& instance, int stack, bool isOpen) {
    std::erase(instance.open, stack);
    if (isOpen) {
        instance.open.insert(std::ranges::lower_bound(instance.open, stack), stack);
    }
}

void placeFreeObjects(Instance& instance, int near) {
    if (instance.open.empty()) {
        for (const ObjectId object : freeObjectsOf(instance)) {
            stackOn(instance, instance.goal[nearestWithRoom(instance, instance.goal, near)], object);
        }
    }
}

Stack leaversOf(const Instance& instance) {
    if (instance.exit || instance.match != Match::Retrieve) {
        return instance.exit.value_or(Stack());
    }
    Stack leavers;
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        if (isNumber(instance.names[object])) {
            leavers.push_back(object);
        }
    }
    std::ranges::stable_sort(leavers, {}, [&](ObjectId object) { return numberOf(instance, object); });
    return leavers;
}

void keepExitOrder(Instance& instance) {
    if (instance.match != Match::Retrieve || instance.exit || std::ranges::all_of(instance.names, isNumber)) {
        return;
    }
    Stack leavers = leaversOf(instance);
    const auto nameOf = [&](ObjectId object) { return instance.names[object]; };
    if (std::ranges::adjacent_find(leavers, {}, nameOf) == leavers.end()) { // An exit order takes no copies.
        instance.exit = std::move(leavers);
    }
}

} // namespace poppush::placing
