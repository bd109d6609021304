#include "core/best/forward/colour_bound.h"

#include <algorithm>

namespace poppush {

bool isColourSort(const Problem& problem) {
    int homes = 0;
    int balls = 0;
    for (int stack = 0; stack < problem.rules.stackCount(); ++stack) {
        const std::span<const Label> wanted = problem.rules.wanted(stack);
        if (!wanted.empty()) {
            ++homes;
            balls += static_cast<int>(std::ranges::count(wanted, wanted.front()));
        }
    }
    return homes > 0 && homes == problem.labelCount && balls == problem.objectCount;
}

ColourBound::ColourBound(const Problem& problem) : rules_(problem.rules), colours_(problem.labelCount + 1) {
    for (int stack = 0; stack < rules_.stackCount(); ++stack) {
        for (const Label label : rules_.wanted(stack)) {
            ++colours_[label].balls;
            colours_[label].fixedHome = rules_.match() == Match::Anywhere ? -1 : stack;
        }
    }
}

int ColourBound::operator()(const Board& board) {
    chooseHomes(board);
    listStrangers(board);
    int moves = takeCyclesOfTwo();
    for (int label = 1; label < std::ssize(colours_); ++label) {
        moves += colours_[label].moves + takeCyclesFrom(label);
    }
    return moves;
}

void ColourBound::chooseHomes(const Board& board) {
    const auto movesWithHome = [&](Label label, int stack) {
        int moves = colours_[label].balls;
        bool isInRun = true;
        for (const Label ball : board.labels(stack)) {
            isInRun = isInRun && ball == label;
            moves += isInRun ? -1 : ball == label ? 1 : 0;
        }
        return moves;
    };
    for (int label = 1; label < std::ssize(colours_); ++label) {
        Colour& colour = colours_[label];
        colour.home = colour.fixedHome;
        colour.moves = colour.home < 0 ? colour.balls : movesWithHome(label, colour.home);
        colour.slack = colour.home < 0 ? 0 : maxObjects;
    }
    for (int stack = 0; stack < board.stackCount() && rules_.match() == Match::Anywhere; ++stack) {
        Colour& colour = colours_[board.at(stack, 0)];
        if (board.height(stack) == 0 || colour.balls > rules_.capacity(stack)) {
            continue;
        }
        if (const int moves = movesWithHome(board.at(stack, 0), stack); moves < colour.moves) {
            colour.slack = colour.moves - moves;
            colour.moves = moves;
            colour.home = stack;
        } else {
            colour.slack = std::min(colour.slack, moves - colour.moves);
        }
    }
}

void ColourBound::listStrangers(const Board& board) {
    strangers_.clear();
    for (int label = 1; label < std::ssize(colours_); ++label) {
        Colour& colour = colours_[label];
        colour.firstStranger = static_cast<int>(strangers_.size());
        for (const Label ball : colour.slack > 0 ? board.labels(colour.home) : std::span<const Label>()) {
            if (ball != label && colours_[ball].slack > 0) {
                strangers_.push_back(ball);
            }
        }
        colour.endOfStrangers = static_cast<int>(strangers_.size());
    }
}

int ColourBound::takeCyclesOfTwo() {
    int cycles = 0;
    for (int label = 1; label < std::ssize(colours_); ++label) {
        Colour& colour = colours_[label];
        for (int index = colour.firstStranger; index < colour.endOfStrangers && colour.slack > 0; ++index) {
            Colour& other = colours_[strangers_[index]];
            const auto end = strangers_.begin() + other.endOfStrangers;
            const auto back = std::find(strangers_.begin() + other.firstStranger, end, label);
            if (other.slack > 0 && back != end) {
                strangers_[index] = 0;
                *back = 0;
                --colour.slack;
                --other.slack;
                ++cycles;
            }
        }
    }
    return cycles;
}

/// Walks from home to home, and uses up each stranger that it follows.
int ColourBound::takeCyclesFrom(Label origin) {
    int cycles = 0;
    path_.assign(1, origin);
    while (!path_.empty()) {
        Colour& colour = colours_[path_.back()];
        colour.isOnPath = colour.slack > 0 && colour.firstStranger < colour.endOfStrangers;
        if (!colour.isOnPath) {
            path_.pop_back();
            continue;
        }
        const Label next = strangers_[colour.firstStranger++];
        if (!colours_[next].isOnPath) {
            path_.push_back(next);
            continue;
        }
        ++cycles;
        --colours_[next].slack;
        for (; path_.back() != next; path_.pop_back()) {
            --colours_[path_.back()].slack;
            colours_[path_.back()].isOnPath = false;
        }
    }
    return cycles;
}

} // namespace poppush
