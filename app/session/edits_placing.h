// What the edits share: finding room for objects, and keeping depths, open stacks and the exit order in step.
// A stack may stand over its depth in the middle of an edit, until makeRoom() mends it.
#pragma once

#include "app/session/edits.h"
#include "core/model/rules.h"

#include <set>

namespace poppush::placing {

Arrangement& sideOf(Instance& instance, Side side);
Instance validated(Instance instance);
[[noreturn]] void refuse(const QString& reason);
/// Refuses an edit of a goal that is not drawn.
void requireBoard(const Instance& instance, Side side);

/// Names that are not in use: numbers among numbers or where the kind needs them, otherwise letters.
class NameSource {
public:
    explicit NameSource(const Instance& instance);
    std::string next();

private:
    std::set<std::string> used_;
    bool numbered_;
    int last_ = 0;
};

/// The objects name by name, as people sort: whatever the case, 2 before 10, and Z before AA.
std::vector<Stack> pilesByName(const Instance& instance);
/// 0 for a name that is no number.
std::int64_t numberOf(const Instance& instance, ObjectId object);

/// The stack of the goal that has a copy of the name, other than `object`.
std::optional<int> goalStackOfCopies(const Instance& instance, ObjectId object);
/// A new object, which the caller places on `side`. On the other side it stands near `stack`, or with its
/// copies.
ObjectId create(Instance& instance, Side side, int stack, const std::string& name);

void insertAt(Stack& stack, int height, const Stack& objects);
/// On top, except that under Rule::Smaller a disc slides under the smaller ones.
void stackOn(const Instance& instance, Stack& stack, ObjectId object);
int nearestWithRoom(const Instance& instance, const Arrangement& arrangement, int wanted);
/// Moves what stands over the depth to the nearest stacks with room. Objects that are `pinned` stay.
void makeRoom(Instance& instance, Side side, const Stack& pinned = {});

/// One for each stack.
std::vector<int> depthsOf(const Instance& instance);
void takeDepths(Instance& instance, std::vector<int> depths);
void markOpen(Instance& instance, int stack, bool isOpen);
/// Gives the objects that the goal leaves out a place in it, near that stack, once no stack is open.
void placeFreeObjects(Instance& instance, int near);

/// Those who leave, in order, also where their numbers say so.
Stack leaversOf(const Instance& instance);
/// Writes out an exit order that rested on numbers, once a name is no number.
void keepExitOrder(Instance& instance);

} // namespace poppush::placing
