// Edits as pure functions from a valid instance to a valid instance. None loses an object by the way:
// an edit that cannot be made throws InputError with the reason.
#pragma once

#include <poppush/instance.h>

#include <QCoreApplication>

namespace poppush {

enum class Side { Start, Goal };

const Arrangement& arrangementOf(const Instance& instance, Side side);

class Edits {
    Q_DECLARE_TR_FUNCTIONS(Edits)

public:
    /// A new object on top of `stack`, and on the other side in the nearest stack with room.
    static Instance add(Instance instance, Side side, int stack);
    static Instance remove(Instance instance, ObjectId object);
    static Instance rename(Instance instance, ObjectId object, const std::string& name);
    /// Inserts the object at `to`, or as near as it can rest. In a full stack it trades places instead.
    /// In the goal, the copies of its name follow it to another stack.
    static Instance move(Instance instance, Side side, ObjectId object, Position to);

    /// Objects that lose their place go to the nearest stacks with room.
    static Instance resize(Instance instance, int stacks, int depth);
    /// The exact match needs unique names, so copies are numbered: cola, cola 2.
    static Instance setMatch(Instance instance, Match match);
};

} // namespace poppush
