// A stack is a chain of cells that never change, so boards that share a past share most of their cells. An
// object's colour is its goal stack, and its level is its height in the goal.
#pragma once

#include <cstdint>
#include <memory_resource>
#include <vector>

namespace poppush {

/// Colour and level in one number, spaced so that a difference of keys tells both differences.
class Keys {
public:
    explicit Keys(int depth) {
        while (1 << shift_ <= 2 * depth) {
            ++shift_;
        }
    }

    [[nodiscard]] int of(int colour, int level) const { return colour * (1 << shift_) + level; }
    [[nodiscard]] int colour(int key) const { return key >> shift_; }
    [[nodiscard]] int level(int key) const { return key & ((1 << shift_) - 1); }

private:
    int shift_ = 0;
};

/// An object in a stack, or the stack's floor, with a summary of all from there down.
struct Cell {
    int below = 0; ///< An index of a cell.
    int key = 0;
    int belowKey = 0;
    int total = 0;             ///< The cost of this object and those under it.
    std::uint32_t colours = 0; ///< Of the unsettled objects, modulo 32.
    std::uint32_t levels = 0;  ///< The same for levels, in 32 bands.
    std::int16_t height = 0;
    std::int16_t unsettled = 0;
    std::uint8_t run = 0;  ///< How many unsettled objects of this colour lie in a row, up to a pour.
    std::uint8_t lent = 0; ///< How many settled objects were taken away to make room.
    std::uint8_t leastColour = 0;
    std::uint8_t leastLevel = 0;
};

using Cells = std::pmr::vector<Cell>;

inline constexpr int longestPour = 15;

/// Moves `count` objects, one by one.
struct Pour {
    std::uint8_t from = 0;
    std::uint8_t to = 0;
    std::uint8_t count = 0;
};

/// Where an object stands.
struct PackedPosition {
    std::uint8_t stack;
    std::uint8_t height;
};

using Score = std::int64_t;

/// Scores are whole numbers, in these parts of a weight.
inline constexpr int scoreUnit = 256;

} // namespace poppush
