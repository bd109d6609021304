#include "core/pours/disorder.h"

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

int scoreOf(double weight) { return static_cast<int>(std::lround(weight * scoreUnit)); }

/// The gaps are the upper object's colour and level less the lower one's.
double pairCost(const CostWeights& weights, int colourGap, int levelGap) {
    const double rise = levelGap > 0 ? 1 : 0;
    if (colourGap == 0) {
        return weights.levelGap * std::log2(std::max(1, std::abs(levelGap))) + weights.levelRise * rise;
    }
    return weights.foreign + weights.colourGap * std::log2(std::abs(colourGap)) +
           (colourGap > 0 ? weights.colourRise : 0) +
           weights.foreignLevelGap * std::log2(1 + std::abs(levelGap)) + weights.foreignLevelRise * rise;
}

} // namespace

Disorder::Disorder(const Board& goal, Match match, const CostWeights& weights)
    : keys_(goal.capacity()), kindMask_(match == Match::Exact ? ~0 : -keys_.of(1, 0)),
      keyLimit_(keys_.of(goal.stackCount(), 0)), pairCosts_(2 * keyLimit_ + 2),
      floorShare_(scoreOf(weights.floor)), secondShare_(scoreOf(weights.second)),
      coverCost_(match == Match::Exact ? scoreOf(weights.cover) : 0),
      laterColourCost_(scoreOf(weights.laterColour)),
      laterLevelCost_(match == Match::Exact ? scoreOf(weights.laterLevel) : 0),
      newColourCost_(scoreOf(weights.newColour)) {
    const int depth = goal.capacity();
    for (int colourGap = 1 - goal.stackCount(); colourGap < goal.stackCount(); ++colourGap) {
        for (int levelGap = -depth; levelGap <= depth; ++levelGap) {
            pairCosts_[keyLimit_ + keys_.of(colourGap, levelGap)] = static_cast<std::int16_t>(
                scoreOf(pairCost(weights, colourGap, match == Match::Exact ? levelGap : 0)));
        }
    }
    for (int height = 0; height <= depth; ++height) {
        baseCosts_.push_back(scoreOf(weights.unsettled + weights.deep / (1 + height)));
        heightShares_.push_back(scoreOf(1 + weights.low * (depth - height) / depth));
    }
    for (int distance = 0; distance < goal.stackCount(); ++distance) {
        const double bits = std::log2(1 + distance);
        distanceCosts_.push_back(scoreOf(distance == 0 ? weights.home : weights.distance * bits));
        reachCosts_.push_back(scoreOf(weights.reach * bits));
    }
}

Cell Disorder::floorOf(int stack) const {
    return {.key = keys_.of(stack, -1),
            .leastColour = static_cast<std::uint8_t>(stack),
            .leastLevel = maxDepth - 1};
}

Cell Disorder::place(const Cells& cells, int under, int stack, int key) const {
    const Cell& top = cells[under];
    Cell cell = top;
    cell.below = under;
    cell.key = key;
    cell.belowKey = top.key;
    ++cell.height;
    if (kindOf(key) == wantedOn(top, stack)) {
        cell.lent = static_cast<std::int16_t>(std::max(0, top.lent - 1));
        return cell;
    }
    const int colour = keys_.colour(key);
    const int level = keys_.level(key);
    ++cell.unsettled;
    cell.run = static_cast<std::int16_t>(keys_.colour(top.key) == colour ? top.run + 1 : 1);
    cell.colours |= 1U << (colour & 31);
    cell.leastColour = std::min<int>(top.leastColour, colour);
    cell.leastLevel = std::min<int>(top.leastLevel, level);
    cell.reach = std::max<int>(top.reach, std::abs(colour - stack));
    cell.total += quote(top).costOf(key) + surcharge(top, stack, key);
    if (coverCost_ > 0 && cell.colours == top.colours && level > top.leastLevel &&
        coversEarlier(cells, under, key)) {
        cell.total += coverCost_;
    }
    return cell;
}

/// Whether an unsettled object underneath belongs under this one in the goal too.
bool Disorder::coversEarlier(const Cells& cells, int under, int key) const {
    const int first = key - keys_.level(key);
    for (const Cell* cell = &cells[under]; cell->unsettled > 0; cell = &cells[cell->below]) {
        if (cell->key >= first && cell->key < key) {
            return true;
        }
    }
    return false;
}

} // namespace poppush
