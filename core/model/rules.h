// The rules of an instance: what a stack holds, which moves are legal, what is settled, and what the goal is.
// Solvers, teaching and the window all ask here. Only the replay does not: it checks them with a plain copy.
//
// A solver or a heuristic lists the properties that it relies on, and is refused or skipped where the rules
// do not offer them. Nothing checks a lower bound as the replay checks a plan, so that list must be complete.
#pragma once

#include "core/model/board.h"
#include "core/model/kinds.h"

#include <algorithm>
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
    OnePlaceEach,    ///< The goal gives each object a place, or a stack, that no copy could take instead.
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
                                          Property::EqualDepths, Property::FreeStacking,
                                          Property::OnePlaceEach};

/// Why a move is illegal.
enum class Violation {
    NoSuchStack,
    SameStack,
    SourceEmpty,
    TargetFull,
    NotSmaller, ///< Rule::Smaller
    NotSame,    ///< Rule::Same
    NotBlocking ///< Rule::Blockers
};

/// An object that has left, and the place that it left from.
struct Departure {
    ObjectId object = 0;
    Position from;

    bool operator==(const Departure&) const = default;
};

/// What a move did to the object that it carried.
struct SettledChange {
    bool unsettles = false;
    bool settles = false;
};

/// A value that keeps no reference to its instance. Making one takes time in step with the objects.
class Rules {
public:
    explicit Rules(const Instance& instance);

    [[nodiscard]] Match match() const { return match_; }
    [[nodiscard]] Rule rule() const { return rule_; }
    [[nodiscard]] int stackCount() const { return static_cast<int>(capacities_.size()); }
    [[nodiscard]] int objectCount() const { return static_cast<int>(labels_.size()); }
    [[nodiscard]] Label labelOf(ObjectId object) const { return labels_[object]; }
    /// The highest label.
    [[nodiscard]] int labelCount() const { return static_cast<int>(spare_.size()) - 1; }

    // What the goal asks.

    /// Whether a drawn goal fixes the order within a stack.
    [[nodiscard]] static bool orderMatters(Match match) { return traitsOf(match).orderMatters; }
    [[nodiscard]] bool orderMatters() const { return orderMatters_; }
    /// Where the goal draws it, or stack -1. Only with Property::OnePlaceEach must it end there.
    [[nodiscard]] Position goalOf(ObjectId object) const { return goals_[object]; }
    /// Whether the goal is content with the object in that place. It needs Property::OnePlaceEach.
    [[nodiscard]] bool fits(ObjectId object, Position place) const {
        return goals_[object].stack == place.stack &&
               (!orderMatters_ || goals_[object].height == place.height);
    }
    /// The labels of a stack of the drawn goal, bottom first.
    [[nodiscard]] std::span<const Label> wanted(int stack) const {
        return {wanted_.data() + firstWanted_[stack], wanted_.data() + firstWanted_[stack + 1]};
    }
    [[nodiscard]] bool isOpen(int stack) const { return isOpen_[stack]; }
    /// For each label, how many objects the drawn goal leaves to the open stacks.
    [[nodiscard]] const std::vector<int>& spareCopies() const { return spare_; }
    /// Whether the goal has no wish for it, nor for a copy: it may end in any open stack, or does not leave.
    [[nodiscard]] bool isFree(ObjectId object) const { return isFreeLabel(labels_[object]); }
    [[nodiscard]] bool isFreeLabel(Label label) const { return label > lastWantedLabel_; }

    // Leaving, with Match::Retrieve. `Stacks` is an Arrangement or a Board that the start can lead to.

    [[nodiscard]] bool hasExits() const { return match_ == Match::Retrieve; }
    /// From 1, and higher for those who leave later. Those who stay share the highest.
    [[nodiscard]] int turnOf(Label label) const { return std::min<int>(label, lastWantedLabel_ + 1); }
    /// 0 if no one has yet to leave.
    template <class Stacks>
    [[nodiscard]] Label nextOut(const Stacks& stacks) const;
    /// Takes out all who can leave now, and lists them in order. apply() does so itself, but a start needs
    /// it.
    std::vector<Departure> letLeave(Arrangement& arrangement) const;
    void letLeave(Board& board) const;

    // Room.

    [[nodiscard]] int capacity(int stack) const { return capacities_[stack]; }

    [[nodiscard]] int largestCapacity() const { return largestCapacity_; }
    /// Before anyone has left.
    [[nodiscard]] int freeSlots() const { return freeSlots_; }

    // Moves.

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
        return heightOf(stacks, from) != 0 && (rule_ != Rule::Blockers || holdsNextOut(stacks, from));
    }
    template <class Stacks>
    [[nodiscard]] bool canDrop(const Stacks& stacks, Move move) const {
        return move.to != move.from && hasRoom(stacks, move.to) &&
               (rule_ == Rule::Free || heightOf(stacks, move.to) == 0 ||
                mayLieOn(topOf(stacks, move.from), topOf(stacks, move.to)));
    }
    /// Whether the rule lets a move put the one on the other.
    [[nodiscard]] bool mayLieOn(Label upper, Label lower) const {
        return rule_ == Rule::Smaller ? sizes_[upper] < sizes_[lower] : rule_ != Rule::Same || upper == lower;
    }
    /// With Rule::Smaller: the rank of its number, from 1 to labelCount().
    [[nodiscard]] int sizeOf(Label label) const { return sizes_[label]; }

    /// By source, then by target.
    [[nodiscard]] std::vector<Move> legalMoves(const Arrangement& arrangement) const;
    [[nodiscard]] std::vector<Move> legalMoves(const Board& board) const;
    /// Takes any two numbers. Nothing if the move is legal.
    [[nodiscard]] std::optional<Violation> whyIllegal(const Arrangement& arrangement, Move move) const;

    /// Makes a legal move, lets those leave whose turn comes, and returns the object that moved.
    ObjectId apply(Arrangement& arrangement, Move move) const {
        const ObjectId object = carry(arrangement, move);
        if (hasExits()) {
            letLeave(arrangement);
        }
        return object;
    }
    void apply(Board& board, Move move) const {
        board.apply(move);
        if (hasExits()) {
            letLeave(board);
        }
    }
    /// The move alone, for a caller that wants to hear from letLeave() who left.
    static ObjectId carry(Arrangement& arrangement, Move move) {
        const ObjectId object = arrangement[move.from].back();
        arrangement[move.from].pop_back();
        arrangement[move.to].push_back(object);
        return object;
    }

    // An object is settled if the goal is content with it where it is, and with everything under it. Where
    // copies compete for a place, one of them has it. The goal is reached when all that remain are settled.

    /// For each stack.
    [[nodiscard]] std::vector<int> settledCounts(const Arrangement& arrangement) const;
    [[nodiscard]] std::vector<int> settledCounts(const Board& board) const;
    /// Whether the object is settled at `place`, in a stack that has `settledCount` settled objects under it.
    /// It needs Property::OnePlaceEach.
    [[nodiscard]] bool settlesAt(ObjectId object, Position place, int settledCount) const {
        return settledCount == place.height && fits(object, place);
    }
    /// Brings the counts up to date with the move that has just led to `after`. If objects left with it, the
    /// change says nothing sure: ask between carry() and letLeave() for that. With Property::OnePlaceEach it
    /// takes constant time.
    SettledChange updateSettled(std::vector<int>& counts, const Arrangement& after, Move move) const {
        if (!offers({Property::OnePlaceEach})) {
            return recountSettled(counts, after, move);
        }
        const Position place{move.to, heightOf(after, move.to) - 1};
        const SettledChange change{counts[move.from] > heightOf(after, move.from),
                                   settlesAt(after[move.to].back(), place, counts[move.to])};
        counts[move.from] -= change.unsettles ? 1 : 0;
        counts[move.to] += change.settles ? 1 : 0;
        return change;
    }
    [[nodiscard]] bool isGoal(const Arrangement& arrangement) const;
    [[nodiscard]] bool isGoal(const Board& board) const;

    /// With Property::OneGoalState, one comparison of boards serves every match.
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

    // One way to read both kinds of `Stacks`.

    static int heightOf(const Board& board, int stack) { return board.height(stack); }
    static int heightOf(const Arrangement& arrangement, int stack) {
        return static_cast<int>(arrangement[stack].size());
    }
    [[nodiscard]] static Label labelAt(const Board& board, int stack, int height) {
        return board.at(stack, height);
    }
    [[nodiscard]] Label labelAt(const Arrangement& arrangement, int stack, int height) const {
        return labels_[arrangement[stack][height]];
    }

private:
    template <class Stacks>
    [[nodiscard]] Label topOf(const Stacks& stacks, int stack) const {
        return labelAt(stacks, stack, heightOf(stacks, stack) - 1);
    }
    template <class Stacks>
    [[nodiscard]] bool holdsNextOut(const Stacks& stacks, int stack) const;
    template <class Stacks, class Leave>
    void forEachLeaver(Stacks& stacks, Leave leave) const;
    SettledChange recountSettled(std::vector<int>& counts, const Arrangement& after, Move move) const;
    void readGoal(const Instance& instance);
    void findProperties(const Instance& instance);

    Match match_;
    Rule rule_;
    bool orderMatters_;
    int largestCapacity_;
    int freeSlots_;
    int lastWantedLabel_ = 0;
    Properties offered_ = allProperties;
    std::vector<int> capacities_;
    std::vector<Label> labels_;
    std::vector<Position> goals_;
    std::vector<Label> wanted_;    ///< The goal's stacks, one after another.
    std::vector<int> firstWanted_; ///< Where each begins, and where the last ends.
    std::vector<bool> isOpen_;
    std::vector<int> spare_;
    std::vector<Label> leavers_; ///< In order. So the number that have left tells who is next.
    std::vector<Label> sizes_;
};

} // namespace poppush
