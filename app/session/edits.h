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
/// False for the goal of Match::Sorted and Match::Retrieve.
bool isDrawn(const Instance& instance, Side side);
/// Shelves and ball sort, where painting makes copies and a new copy joins the others in the goal.
bool comesInCopies(const Instance& instance);
/// Those that a drawn goal leaves to the open stacks.
Stack freeObjectsOf(const Instance& instance);
/// Whether the goal has a place for it or, with Match::Retrieve, it has to leave.
bool isWanted(const Instance& instance, ObjectId object);
/// The names as Edits::type() and Edits::typeExit() read them.
QString lineOfNames(const Instance& instance, const Stack& objects);

class Edits {
    Q_DECLARE_TR_FUNCTIONS(Edits)

public:
    enum class Copies { One, All };

    /// A new object on top of `stack`, and on the other side in the nearest stack with room.
    static Instance add(Instance instance, Side side, int stack);
    /// Adds objects until each stack has at least its height: copies of `brush`, or else new names. Where
    /// objects come in copies they share one new name, and in the goal one for each stack.
    static Instance fill(Instance instance, Side side, const std::vector<int>& heights,
                         std::optional<ObjectId> brush = {});
    static Instance remove(Instance instance, ObjectId object);
    /// Where objects come in copies, what takes a name in use joins that name in the goal, if there is room.
    static Instance rename(Instance instance, ObjectId object, const std::string& name,
                           Copies copies = Copies::One);
    /// Inserts the object at `to`, or as near as it can rest. In a full stack it trades places instead.
    static Instance move(Instance instance, Side side, ObjectId object, Position to);

    /// Keeps all that the new kind can hold. Names become numbers where it needs them, and it gets a goal or
    /// an exit order if it lacks one.
    static Instance setKind(Instance instance, Match match, Rule rule);
    /// Takes the object out of the goal, and opens its stack if the open ones lack room; or puts it back.
    /// With Match::Retrieve it stays, or leaves last.
    static Instance setWanted(Instance instance, ObjectId object, bool isWanted);
    /// Closing the last open stack puts all objects back in the goal.
    static Instance setOpen(Instance instance, int stack, bool isOpen);
    /// By so many turns later, or earlier if `turns` is negative.
    static Instance delayExit(Instance instance, ObjectId object, int turns);
    /// Who leaves, in order. With no names, all leave by number if they are numbers.
    static Instance typeExit(Instance instance, const QString& line);

    /// Inserts a line of names such as `tea "iced tea" cola*3` from `at` upwards. A name in use brings that
    /// object here, and any other makes a new one. The depth grows if the line needs it, and what is pushed
    /// off the top goes to the nearest stacks with room.
    /// `typed` collects the objects of one line after another: a name whose copies have all been typed
    /// makes one more. In the goal, `...` at the end opens the stack.
    static Instance type(Instance instance, Side side, Position at, const QString& line,
                         std::vector<ObjectId>& typed);

    /// In these three, objects that lose their place go to the nearest stacks with room. Uneven depths stay
    /// unless `depth` is new.
    static Instance resize(Instance instance, int stacks, int depth);
    static Instance setDepths(Instance instance, const std::vector<int>& depths);
    static Instance removeStack(Instance instance, int stack);
    /// The new, empty stack gets the index `stack`.
    static Instance insertStack(Instance instance, int stack);
    /// On both sides, unless `only` names one.
    static Instance moveStack(Instance instance, int from, int to, std::optional<Side> only = {});

    /// Fills the goal from the left in the order of the names, with 2 before 10. Where names repeat and
    /// there are stacks enough, each gets its own. Under Rule::Smaller the largest come first.
    static Instance sortGoal(Instance instance);
    /// A random start from which the goal can be reached, as far as that is known without a search.
    static Instance shuffle(Instance instance, quint32 seed);
    /// A start that lies so many random moves from the goal, so that no shortest plan is longer.
    static Instance scramble(Instance instance, int moves, quint32 seed);
    static Instance copyStartToGoal(Instance instance);
    static Instance swapSides(Instance instance);
    /// Objects that the arrangement lacks have left, and are deleted.
    static Instance startFrom(Instance instance, Arrangement arrangement);
};

} // namespace poppush
