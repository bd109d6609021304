// The problem: objects in stacks of limited depth, a start and a goal.
// In the library, stacks and heights count from 0. Messages meant for people count from 1.
#pragma once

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

enum class Match {
    Exact,   ///< LSR: each object has a goal stack and a goal height. Names are unique.
    ByStack, ///< C-LSR: only the stack counts. A name may repeat if its copies share a goal stack.
};

/// Each object stands exactly once in the start and once in the goal.
struct Instance {
    int depth = 1;
    Match match = Match::Exact;
    std::vector<std::string> names; ///< UTF-8.
    Arrangement start;
    Arrangement goal;

    [[nodiscard]] int stackCount() const { return static_cast<int>(start.size()); }
    [[nodiscard]] int objectCount() const { return static_cast<int>(names.size()); }
    [[nodiscard]] int freeSlots() const { return stackCount() * depth - objectCount(); }

    bool operator==(const Instance&) const = default;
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

/// Throws InputError if the instance breaks a rule or a limit above. An impossible instance is valid.
void validate(const Instance& instance);

NamedStacks namesOf(const Instance& instance, const Arrangement& arrangement);

/// Indexed by object.
std::vector<Position> positionsOf(const Arrangement& arrangement);

/// For each stack, how many objects from the bottom up are where the goal wants them.
std::vector<int> settledCounts(const Instance& instance, const Arrangement& arrangement);

bool isGoal(const Instance& instance, const Arrangement& arrangement);

} // namespace poppush
