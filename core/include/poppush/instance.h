// The problem: objects in stacks of limited depth, a start and a goal.
// In the library, stacks and heights count from 0. Messages meant for people count from 1.
#pragma once

#include <numeric>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace poppush {

inline constexpr int maxStacks = 256;
inline constexpr int maxDepth = 256;
inline constexpr int maxObjects = 20000;
inline constexpr int maxNameLength = 64; ///< In Unicode characters.

/// An index into Instance::names. Copies of one name are separate objects.
using ObjectId = int;
/// Bottom first.
using Stack = std::vector<ObjectId>;
using Arrangement = std::vector<Stack>;
using NamedStacks = std::vector<std::vector<std::string>>;

/// What the goal asks. Copies of a name are interchangeable in every match.
enum class Match {
    Exact,    ///< LSR: each stack as the goal has it.
    ByStack,  ///< C-LSR: each stack has the goal's objects, in any order.
    Anywhere, ///< The goal's stacks, each in its own order, in any positions.
    Sorted,   ///< Names are whole numbers, and none may end on a smaller one.
    Retrieve, ///< An object leaves by itself, at no cost, once it is next and on top.
};

/// Which moves are legal, where there is room. A start or a goal need not obey it.
enum class Rule {
    Free,
    Smaller,  ///< Only onto a larger number, or an empty stack.
    Same,     ///< Only onto the same name, or an empty stack.
    Blockers, ///< With Match::Retrieve: only from a stack that holds one that is next.
};

/// Each object stands once in the start. It stands once in the goal too, unless the goal leaves it to the
/// open stacks. With Match::Sorted and Match::Retrieve, all of the goal's stacks are empty.
struct Instance {
    int depth = 1; ///< Of the deepest stack.
    Match match = Match::Exact;
    std::vector<std::string> names; ///< UTF-8.
    Arrangement start;
    Arrangement goal;
    std::vector<int> depths{}; ///< One for each stack. Empty if all have `depth`.
    Rule rule = Rule::Free;
    /// With Match::Exact and Match::ByStack: the stacks that may hold more than their goal, in rising order.
    std::vector<int> open{};
    /// With Match::Retrieve: who leaves, in order. Without it, all leave, the smallest number first.
    std::optional<std::vector<ObjectId>> exit{};

    [[nodiscard]] int stackCount() const { return static_cast<int>(start.size()); }
    [[nodiscard]] int objectCount() const { return static_cast<int>(names.size()); }
    [[nodiscard]] int depthOf(int stack) const { return depths.empty() ? depth : depths[stack]; }
    [[nodiscard]] int freeSlots() const {
        return std::accumulate(depths.begin(), depths.end(), depths.empty() ? stackCount() * depth : 0) -
               objectCount();
    }

    bool operator==(const Instance&) const = default;
};

/// An instance as people write it, with names for objects.
struct NamedInstance {
    std::vector<int> depths{1}; ///< One for all stacks, or one for each.
    Match match = Match::Exact;
    NamedStacks start{};
    NamedStacks goal{}; ///< May have no stacks with Match::Sorted and Match::Retrieve.
    Rule rule = Rule::Free;
    std::vector<int> open{};
    std::optional<std::vector<std::string>> exit{};

    bool operator==(const NamedInstance&) const = default;
};

struct Position {
    int stack = 0;
    int height = 0;

    bool operator==(const Position&) const = default;
};

/// Bad input to the library. what() names the cause in words fit for a user.
class InputError : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

/// Numbers the objects in the order of the start. Throws InputError.
Instance makeInstance(int depth, Match match, const NamedStacks& start, const NamedStacks& goal);
/// The same, for any kind. With Match::Anywhere, the goal's stacks change places if only then they fit.
Instance instanceFrom(const NamedInstance& named);
/// What instanceFrom() takes.
NamedInstance namedInstanceOf(const Instance& instance);

/// Throws InputError if the instance breaks a rule or a limit above. An impossible instance is valid.
void validate(const Instance& instance);

NamedStacks namesOf(const Instance& instance, const Arrangement& arrangement);

/// Indexed by object.
std::vector<Position> positionsOf(const Arrangement& arrangement);
/// Likewise, where objects may be missing: those are at stack -1.
std::vector<Position> positionsAmong(const Arrangement& arrangement, int objectCount);

/// For each stack, how many objects from the bottom up are where the goal is content with them.
std::vector<int> settledCounts(const Instance& instance, const Arrangement& arrangement);

bool isGoal(const Instance& instance, const Arrangement& arrangement);

} // namespace poppush
