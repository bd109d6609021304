#include "app/session/edits_placing.h"

#include <algorithm>
#include <cstdlib>

namespace poppush::placing {
namespace {

/// Objects that move together, and the stack that they come from.
struct Pile {
    int stack;
    Stack objects;
};

/// A, B ... Z, AA, AB ...
std::string letters(int number) {
    std::string name;
    for (; number > 0; number = (number - 1) / 26) {
        name.insert(name.begin(), static_cast<char>('A' + (number - 1) % 26));
    }
    return name;
}

bool isNumber(const std::string& name) {
    return name.find_first_not_of("0123456789") == std::string::npos;
}

bool tryPlaceNear(const Instance& instance, Arrangement& arrangement, int wanted, const Stack& objects) {
    int nearest = -1;
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        const bool hasRoom =
            std::ssize(arrangement[stack]) + std::ssize(objects) <= Rules::capacity(instance, stack);
        if (hasRoom && (nearest < 0 || std::abs(stack - wanted) < std::abs(nearest - wanted))) {
            nearest = stack;
        }
    }
    if (nearest >= 0) {
        arrangement[nearest].insert(arrangement[nearest].end(), objects.begin(), objects.end());
    }
    return nearest >= 0;
}

[[noreturn]] void refuseShelves() {
    refuse(Edits::tr("copies of a name share one goal stack, and no stack has room for them all"));
}

/// Takes loose objects from the tops until no stack overflows, or else all. The largest piles come first,
/// being the hardest to place, and then the lowest, so that what moves keeps its order.
std::vector<Pile> cutDown(const Instance& instance, Side side, Arrangement& arrangement, bool takesAll,
                          const std::vector<bool>& stays) {
    std::vector<Pile> piles;
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        Stack& objects = arrangement[stack];
        while (std::ssize(objects) > (takesAll ? 0 : Rules::capacity(instance, stack))) {
            const auto loose = std::find_if(objects.rbegin(), objects.rend(),
                                            [&](ObjectId object) { return !stays[object]; });
            if (loose == objects.rend()) {
                break;
            }
            piles.push_back({stack, takeOut(instance, side, objects, *loose)});
        }
    }
    std::ranges::reverse(piles);
    std::ranges::stable_sort(piles, std::greater(), [](const Pile& pile) { return pile.objects.size(); });
    return piles;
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

void refuseCopies(const std::string& name) {
    refuse(Edits::tr("more than one %1 needs Match set to By stack").arg(QString::fromStdString(name)));
}

NameSource::NameSource(const std::vector<std::string>& names)
    : used_(names.begin(), names.end()), numbered_(!names.empty() && std::ranges::all_of(names, isNumber)) {}

std::string NameSource::next() {
    std::string name;
    do {
        ++last_;
        name = numbered_ ? std::to_string(last_) : letters(last_);
    } while (used_.contains(name));
    return name;
}

std::optional<int> goalStackOf(const Instance& instance, const std::string& name) {
    const auto hasName = [&](ObjectId object) { return instance.names[object] == name; };
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        if (std::ranges::any_of(instance.goal[stack], hasName)) {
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
    const bool mayJoinCopies = side == Side::Start && Rules::namesMayRepeat(instance.match);
    if (const std::optional<int> shelf = mayJoinCopies ? goalStackOf(instance, name) : std::nullopt) {
        instance.goal[*shelf].push_back(object);
    } else {
        placeNear(instance, sideOf(instance, otherSide(side)), stack, {object});
    }
    instance.names.push_back(name);
    return object;
}

void insertAt(Stack& stack, int height, const Stack& objects) {
    stack.insert(stack.begin() + std::min<qsizetype>(height, std::ssize(stack)), objects.begin(),
                 objects.end());
}

Stack takeOut(const Instance& instance, Side side, Stack& stack, ObjectId object) {
    const auto stays = [&](ObjectId other) {
        return side == Side::Goal ? instance.names[other] != instance.names[object] : other != object;
    };
    const auto leaving = std::stable_partition(stack.begin(), stack.end(), stays);
    Stack taken(leaving, stack.end());
    stack.erase(leaving, stack.end());
    return taken;
}

void gatherCopies(Instance& instance, const std::string& name, int stack) {
    const auto hasName = [&](ObjectId object) { return instance.names[object] == name; };
    for (Stack& other : instance.goal) {
        if (&other != &instance.goal[stack]) {
            std::ranges::copy_if(other, std::back_inserter(instance.goal[stack]), hasName);
            std::erase_if(other, hasName);
        }
    }
}

void placeNear(const Instance& instance, Arrangement& arrangement, int wanted, const Stack& objects) {
    if (!tryPlaceNear(instance, arrangement, wanted, objects)) {
        refuseShelves();
    }
}

bool fits(const Instance& instance, const Arrangement& arrangement) {
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        if (std::ssize(arrangement[stack]) > Rules::capacity(instance, stack)) {
            return false;
        }
    }
    return true;
}

void makeRoom(Instance& instance, Side side, const Stack& pinned) {
    std::set<std::string_view> pinnedNames;
    std::vector<bool> stays(instance.names.size());
    for (const ObjectId object : pinned) {
        stays[object] = true;
        pinnedNames.insert(instance.names[object]);
    }
    for (ObjectId object = 0; side == Side::Goal && object < instance.objectCount(); ++object) {
        stays[object] = pinnedNames.contains(instance.names[object]);
    }
    // Piles of copies may fit only once others have moved too, so each attempt disturbs more than the last.
    enum class Attempt { Overflow, AllNearby, AllFromTheLeft };
    for (const Attempt attempt : {Attempt::Overflow, Attempt::AllNearby, Attempt::AllFromTheLeft}) {
        Arrangement arrangement = sideOf(instance, side);
        const std::vector<Pile> piles =
            cutDown(instance, side, arrangement, attempt != Attempt::Overflow, stays);

        const auto place = [&](const Pile& pile) {
            const int wanted = attempt == Attempt::AllFromTheLeft ? 0 : pile.stack;
            return tryPlaceNear(instance, arrangement, wanted, pile.objects);
        };
        if (fits(instance, arrangement) && std::ranges::all_of(piles, place)) {
            sideOf(instance, side) = std::move(arrangement);
            return;
        }
    }
    refuseShelves();
}

} // namespace poppush::placing
