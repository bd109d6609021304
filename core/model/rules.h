// The rules of an instance: what a stack holds, which moves are legal, what is settled, and what the goal is.
// Solvers, teaching and the window all ask here. Only the replay does not: it checks them with a plain copy.
//
// A solver or a heuristic lists the properties that it relies on, and is refused or skipped where the rules
// do not offer them. Nothing checks a lower bound as the replay checks a plan, so that list must be complete.
#pragma once

#include "core/model/board.h"

#include <bit>
#include <initializer_list>
#include <optional>
#include <string_view>

namespace poppush {

enum class Property {
    OneGoalState,    ///< The goal is one Board. A bound on the way to one of several goals is no bound.
    ReversibleMoves, ///< Any move can be taken back, so a search may run from the goal.
    EqualDepths,     ///< All stacks have the same capacity.
    FreeStacking,    ///< Any top object may go on any stack that has room.
};

class Properties {
public:
    constexpr Properties(std::initializer_list<Property> properties) {
        for (const Property property : properties) {
            bits_ |= bitOf(property);
        }
    }

    [[nodiscard]] constexpr std::optional<Property> firstNotIn(Properties others) const {
        const unsigned missing = bits_ & ~others.bits_;
        return missing == 0 ? std::nullopt : std::optional(static_cast<Property>(std::countr_zero(missing)));
    }
    constexpr void remove(Property property) { bits_ &= ~bitOf(property); }

private:
    static constexpr unsigned bitOf(Property property) { return 1U << static_cast<unsigned>(property); }

    unsigned bits_ = 0;
};

/// The paper's two kinds of instance have them all.
inline constexpr Properties allProperties{Property::OneGoalState, Property::ReversibleMoves,
                                          Property::EqualDepths, Property::FreeStacking};

/// Why a move is illegal.
enum class Violation { NoSuchStack, SameStack, SourceEmpty, TargetFull };

/// What a move did to the object that it carried.
struct SettledChange {
    bool unsettles = false;
    bool settles = false;
};

/// A value that keeps no reference to its instance. Making one takes time in step with the objects.
class Rules {
public:
    explicit Rules(const Instance& instance);

    // What the goal asks.

    /// Whether the goal fixes the order within a stack.
    [[nodiscard]] static bool orderMatters(Match match);
    [[nodiscard]] bool orderMatters() const { return orderMatters_; }
    [[nodiscard]] static bool namesMayRepeat(Match match);
    [[nodiscard]] Position goalOf(ObjectId object) const { return goals_[object]; }
    /// Whether the goal is content with the object in that place.
    [[nodiscard]] bool fits(ObjectId object, Position place) const {
        return goals_[object].stack == place.stack &&
               (!orderMatters_ || goals_[object].height == place.height);
    }

    // Room.

    [[nodiscard]] int capacity(int /*stack*/) const { return depth_; }
    /// For an instance in the middle of an edit, which has no Rules yet.
    [[nodiscard]] static int capacity(const Instance& instance, int /*stack*/) { return instance.depth; }
    [[nodiscard]] int largestCapacity() const { return depth_; }
    [[nodiscard]] int freeSlots() const { return freeSlots_; }

    // Moves. `Stacks` is an Arrangement or a Board.

    template <class Stacks>
    [[nodiscard]] int room(const Stacks& stacks, int stack) const {
        return capacity(stack) - heightOf(stacks, stack);
    }
    template <class Stacks>
    [[nodiscard]] bool hasRoom(const Stacks& stacks, int stack) const {
        return heightOf(stacks, stack) < capacity(stack);
    }
    /// A move is legal if canLift and canDrop both hold. They are apart so that a loop asks once for a
    /// source.
    template <class Stacks>
    [[nodiscard]] bool canLift(const Stacks& stacks, int from) const {
        return heightOf(stacks, from) != 0;
    }
    template <class Stacks>
    [[nodiscard]] bool canDrop(const Stacks& stacks, Move move) const {
        return move.to != move.from && hasRoom(stacks, move.to);
    }

    /// By source, then by target.
    [[nodiscard]] std::vector<Move> legalMoves(const Arrangement& arrangement) const;
    [[nodiscard]] std::vector<Move> legalMoves(const Board& board) const;
    /// Takes any two numbers. Nothing if the move is legal.
    [[nodiscard]] std::optional<Violation> whyIllegal(const Arrangement& arrangement, Move move) const;

    /// Makes a legal move and returns the object that moved.
    ObjectId apply(Arrangement& arrangement, Move move) const {
        const ObjectId object = arrangement[move.from].back();
        arrangement[move.from].pop_back();
        arrangement[move.to].push_back(object);
        return object;
    }

    // An object is settled if it fits its place, and so does everything under it.

    /// For each stack.
    [[nodiscard]] std::vector<int> settledCounts(const Arrangement& arrangement) const;
    /// Whether the object is settled at `place`, in a stack that has `settledCount` settled objects under it.
    [[nodiscard]] bool settlesAt(ObjectId object, Position place, int settledCount) const {
        return settledCount == place.height && fits(object, place);
    }
    /// Brings the counts up to date, in constant time, with the move that has just led to `after`.
    SettledChange updateSettled(std::vector<int>& counts, const Arrangement& after, Move move) const {
        const Position place{move.to, heightOf(after, move.to) - 1};
        const SettledChange change{counts[move.from] > heightOf(after, move.from),
                                   settlesAt(after[move.to].back(), place, counts[move.to])};
        counts[move.from] -= change.unsettles ? 1 : 0;
        counts[move.to] += change.settles ? 1 : 0;
        return change;
    }
    [[nodiscard]] bool isGoal(const Arrangement& arrangement) const;

    /// On boards, objects that fit the same places share a label, so one comparison serves both matches.
    [[nodiscard]] static int settledCount(const Board& board, const Board& goal, int stack) {
        int count = 0;
        while (count < board.height(stack) && board.at(stack, count) == goal.at(stack, count)) {
            ++count;
        }
        return count;
    }
    [[nodiscard]] static bool isGoal(const Board& board, const Board& goal) { return board == goal; }

    // What solvers may rely on.

    [[nodiscard]] bool offers(Properties needs) const { return !needs.firstNotIn(offered_); }
    /// Throws InputError with the first need that is not met. `user` is such as "the solver bhpa".
    void require(Properties needs, std::string_view user) const;
    /// The same rules with one promise less, which is always safe. It shows how solvers do without it.
    [[nodiscard]] Rules without(Property property) const;

private:
    static int heightOf(const Board& board, int stack) { return board.height(stack); }
    static int heightOf(const Arrangement& arrangement, int stack) {
        return static_cast<int>(arrangement[stack].size());
    }

    int depth_;
    int freeSlots_;
    bool orderMatters_;
    Properties offered_;
    std::vector<Position> goals_;
};

} // namespace poppush
