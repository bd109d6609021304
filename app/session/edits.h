// Edits as pure functions from a valid instance to a valid instance. None loses an object by the way:
// an edit that cannot be made throws InputError with the reason.
#pragma once

#include <poppush/instance.h>

#include <QCoreApplication>

#include <optional>

namespace poppush {

enum class Side { Start, Goal };

const Arrangement& arrangementOf(const Instance& instance, Side side);
Side otherSide(Side side);

class Edits {
    Q_DECLARE_TR_FUNCTIONS(Edits)

public:
    enum class Copies { One, All };

    /// A new object on top of `stack`, and on the other side in the nearest stack with room.
    static Instance add(Instance instance, Side side, int stack);
    /// Adds objects until each stack has at least its height. In the stack match they are copies: of
    /// `brush`, or else of a new name, and in the goal of one new name for each stack.
    static Instance fill(Instance instance, Side side, const std::vector<int>& heights,
                         std::optional<ObjectId> brush = {});
    static Instance remove(Instance instance, ObjectId object);
    /// In the stack match, what takes a name in use joins that name's goal stack.
    static Instance rename(Instance instance, ObjectId object, const std::string& name,
                           Copies copies = Copies::One);
    /// Inserts the object at `to`, or as near as it can rest. In a full stack it trades places instead.
    /// In the goal, the copies of its name follow it to another stack.
    static Instance move(Instance instance, Side side, ObjectId object, Position to);
    /// The exact match needs unique names, so copies are numbered: cola, cola 2.
    static Instance setMatch(Instance instance, Match match);

    /// Inserts a line of names such as `tea "iced tea" cola*3` from `at` upwards. A name in use brings that
    /// object here, and any other makes a new one. The depth grows if the line needs it, and what is pushed
    /// off the top goes to the nearest stacks with room.
    /// `typed` collects the objects of one line after another: a name whose copies have all been typed
    /// makes one more.
    static Instance type(Instance instance, Side side, Position at, const QString& line,
                         std::vector<ObjectId>& typed);

    /// In these two, objects that lose their place go to the nearest stacks with room.
    static Instance resize(Instance instance, int stacks, int depth);
    static Instance removeStack(Instance instance, int stack);
    /// The new, empty stack gets the index `stack`.
    static Instance insertStack(Instance instance, int stack);
    /// On both sides, unless `only` names one.
    static Instance moveStack(Instance instance, int from, int to, std::optional<Side> only = {});

    /// Fills the goal from the left in the order of the names, with 2 before 10. Where names repeat and
    /// there are stacks enough, each gets its own.
    static Instance sortGoal(Instance instance);
    /// A random start from which the goal can be reached.
    static Instance shuffle(Instance instance, quint32 seed);
    /// A start that lies so many random moves from the goal, so that no shortest plan is longer.
    static Instance scramble(Instance instance, int moves, quint32 seed);
    static Instance copyStartToGoal(Instance instance);
    static Instance swapSides(Instance instance);
    static Instance startFrom(Instance instance, Arrangement arrangement);
};

} // namespace poppush
