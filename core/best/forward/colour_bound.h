// A lower bound for sorting by colour, as in ball sort: the goal has each label in one stack of its own.
//
// That stack is the colour's *home*. The run of the colour at the bottom of its home may stay, its other
// balls in the home move twice, and the rest move once. Where the goal leaves the home open, the cheapest
// counts. A stranger in a home must leave before the home's own balls come, so a cycle of homes that each
// hold a ball for the next costs one more move: a ball moves twice, or a colour takes a dearer home. Cycles
// are counted that share no ball, and no more through a colour than its next best home would cost.
#pragma once

#include "core/model/problem.h"

namespace poppush {

bool isColourSort(const Problem& problem);

class ColourBound {
public:
    /// The problem must outlive it.
    explicit ColourBound(const Problem& problem);

    int operator()(const Board& board);

private:
    struct Colour {
        int balls = 0;
        int fixedHome = -1;
        int home = -1;
        int moves = 0;
        int slack = 0;         ///< How many more cycles may pass through it.
        int firstStranger = 0; ///< Those in its home are a range of strangers_.
        int endOfStrangers = 0;
        bool isOnPath = false;
    };

    void chooseHomes(const Board& board);
    void listStrangers(const Board& board);
    int takeCyclesOfTwo();
    int takeCyclesFrom(Label origin);

    const Rules& rules_;
    std::vector<Colour> colours_;  ///< By label. That of 0 has no slack.
    std::vector<Label> strangers_; ///< 0 once a cycle has used it.
    std::vector<Label> path_;
};

} // namespace poppush
