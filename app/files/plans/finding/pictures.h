// From sightings to stacks. A layout is one guess at what parts the stacks, made for the whole text.
#pragma once

#include "app/files/plans/finding/sightings.h"

namespace poppush::finding {

/// An arrangement as far as a text shows it. Empty stacks at either end are often not told from the blank
/// lines or brackets around them, so the towers' places may be known only up to a shift.
struct Picture {
    struct Tower {
        int place = 0;
        Stack objects; ///< In the order of the text.

        bool operator==(const Tower&) const = default;
    };

    std::vector<Tower> towers; ///< By place. None is empty.
    int leastShift = 0;
    int mostShift = 0; ///< Below the least if the stacks do not add up.
    int line = 0;      ///< From 1.

    bool operator==(const Picture&) const = default;
};

struct Layout {
    enum class Kind {
        Labels,  ///< Each stack has its number, and `firstStack` is the first's.
        Lines,   ///< A stack a line.
        Marks,   ///< All on a line, and each `mark` begins a stack.
        Cells,   ///< Upright, and each `mark` in a line begins a stack.
        Columns, ///< Upright and aligned.
    };
    /// For `mark`. A plain space stands for each single one.
    static constexpr char anySpaces = '\3';

    Kind kind = Kind::Lines;
    char mark = 0;
    int firstStack = 0;

    [[nodiscard]] bool isUpright() const { return kind == Kind::Cells || kind == Kind::Columns; }
};

struct Pictures {
    std::vector<Picture> list;

    bool mayOmitEmptyStacks = false;
};

/// Those worth trying, the surest first.
std::vector<Layout> layoutsFor(const PlanWords& words, const std::vector<Sighting>& sightings);

Pictures picturesOf(const PlanWords& words, const std::vector<Sighting>& sightings, Layout layout);

} // namespace poppush::finding
