// Why a move is bad, and what a good one is for. A search says that a move costs something; a reason is the
// most telling fact of the position that goes with it. It is always true, but it is not the proof.
#pragma once

#include "core/model/rules.h"

namespace poppush {

struct Fault {
    /// The first that holds is chosen.
    enum class Kind {
        TakesBack,       ///< It undoes the move before.
        Unsettles,       ///< The object was settled.
        WorseFit,        ///< It settles the object, but so does the better move, in another stack.
        SettlesEarly,    ///< It settles the object.
        CoversSooner,    ///< It lands over `other`, a smaller number or one that leaves sooner.
        MissesPlace,     ///< The better move settles the same object.
        TakesLastEmpty,  ///< Under a stacking rule, it fills the only empty stack, and the better move does
                         ///< not.
        Buries,          ///< It lands on `other`, which the better move carries.
        BlocksPlace,     ///< It lands in the slot that would settle `other`.
        CoversSupport,   ///< It lands over `other`, which is unsettled and lies under it in the goal.
        MovesAgain,      ///< The move before carried the same object.
        TakesSlot,       ///< It lands where the better move puts `other`.
        CoversUnsettled, ///< It lands over `other`, which is unsettled.
        WrongStack,      ///< The better move carries the same object.
        WrongObject,     ///< The better move carries `other`.
    };

    Kind kind = Kind::WrongObject;
    ObjectId object = 0; ///< The one that moves.
    ObjectId other = -1;
    Move move;
    std::optional<Move> better; ///< Nothing at the goal, where it is better to stop.
    Match match = Match::Exact; ///< Tells what being settled means.
};

/// Both moves must be legal in `before`, and differ. Only the goal has no better one.
/// `previous` is the move that led there, unless an object left with it.
Fault findFault(const Rules& rules, const Arrangement& before, Move move, std::optional<Move> better,
                std::optional<Move> previous);

/// The first object that a plan settles or lets leave, and what the plan's first move does for it.
struct Aim {
    enum class Step {
        Settles,   ///< It is that very move.
        SetsAside, ///< It carries the object, but not yet to its place.
        Uncovers,  ///< It takes something from over the object.
        Clears,    ///< It takes something out of the object's goal stack.
        MakesRoom, ///< It frees a slot in some other stack.
    };

    ObjectId object = 0;
    int stack = 0;
    int moves = 0; ///< Until the object is settled, with that move.
    Step step = Step::Settles;
    bool leaves = false; ///< From that stack, instead of settling there.
};

/// The plan must be legal. Nothing if it settles no object, or lets none leave.
std::optional<Aim> findAim(const Rules& rules, const Arrangement& from, const Plan& plan);

} // namespace poppush
