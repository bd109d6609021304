// What the edits share: finding room for objects, while the copies of a name keep to one goal stack.
// A stack may stand over the depth in the middle of an edit, until makeRoom() mends it.
#pragma once

#include "app/session/edits.h"
#include "core/model/rules.h"

#include <set>

namespace poppush::placing {

Arrangement& sideOf(Instance& instance, Side side);
Instance validated(Instance instance);
[[noreturn]] void refuse(const QString& reason);
/// For a name that would repeat in the exact match.
[[noreturn]] void refuseCopies(const std::string& name);

/// Names that are not in use: numbers among numbers, otherwise letters.
class NameSource {
public:
    explicit NameSource(const std::vector<std::string>& names);
    std::string next();

private:
    std::set<std::string> used_;
    bool numbered_;
    int last_ = 0;
};

std::optional<int> goalStackOf(const Instance& instance, const std::string& name);
/// A new object, on top of `stack` on the other side, or there with its copies. The caller places it on
/// `side`.
ObjectId create(Instance& instance, Side side, int stack, const std::string& name);

void insertAt(Stack& stack, int height, const Stack& objects);
/// Takes the object out of its stack. Copies share a goal stack, so in the goal they come too.
Stack takeOut(const Instance& instance, Side side, Stack& stack, ObjectId object);
/// Brings all copies of the name to that stack of the goal.
void gatherCopies(Instance& instance, const std::string& name, int stack);
/// On top of the nearest stack with room for them all.
void placeNear(const Instance& instance, Arrangement& arrangement, int wanted, const Stack& objects);
/// Whether no stack overflows.
bool fits(const Instance& instance, const Arrangement& arrangement);
/// Moves what stands over the depth to the nearest stacks with room. Objects that
/// are `pinned` stay, and in the goal so do their copies.
void makeRoom(Instance& instance, Side side, const Stack& pinned = {});

} // namespace poppush::placing
