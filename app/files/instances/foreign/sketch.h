// What a reader finds in other people's text, before the guesses that all forms share: which side is which,
// what is a name and what a free slot, which way up the stacks are, and how deep.
#pragma once

#include "app/files/instances/foreign/guesser.h"
#include "app/files/instances/heading.h"
#include "app/files/instances/instance_draft.h"

namespace poppush::foreign {

/// Full boards on both sides fit several times over. The limit keeps a reader's memory small.
inline constexpr std::size_t maxCells = 400'000;

struct Cell {
    QString text; ///< Empty for a free slot.
    qint64 line = 0;
    bool isWhole = false; ///< It is never split, as if in quotes.
    bool isName = false;  ///< Even if it reads like "empty" or "...".
};
using Pile = std::vector<Cell>;

/// What a key or a label stands for.
enum class Role { None, Start, Goal, Tubes, Depth, Stacks, Objects, Match, Rule, Open, Exit, Title, Notes };

struct Side {
    Role role = Role::None; ///< Start, Goal, or None if the text does not say.
    qint64 line = 0;
    std::vector<Pile> piles{}; ///< In the order of the text.
};

struct Sketch {
    std::vector<Side> sides;
    InstanceDraft draft; ///< All but the start and the goal.
    std::optional<int> stackCount;
    std::optional<int> objectCount;
    Heading heading;
    QString title;
    QString notes;
    bool isMatchStated = false;
    bool isTopFirst = false;
    Confidence order = Confidence::Likely; ///< Unless it is Fixed, free slots tell which end is the top.
};

/// "initialState", "Max. height" and the like. Any other word makes it None, unless `isLenient`.
Role roleOf(QStringView key, bool isLenient = false);
/// For roles from Depth on. Throws LineError.
void takeSetting(Sketch& sketch, Role role, const QString& value, qint64 line);

/// Nothing, "empty", "_" and the like.
bool isFreeSlot(const Cell& cell);
/// Parts names at commas, semicolons, brackets and quotes. Spaces are left for finish(). Throws LineError.
Pile namesIn(QStringView text, qint64 line);
/// These throw LineError.
void requireFewCells(std::size_t count, qint64 line);
void requireFewStacks(std::size_t count, qint64 line);

/// Throws LineError where one line is at fault, and else InputError.
InstanceFile finish(Sketch sketch, Guesser& guesser);

} // namespace poppush::foreign
