#include "core/best/pours/disorder.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace poppush {
namespace {

constexpr int levelBands = 32;

int scoreOf(double weight) {
    return static_cast<int>(std::lround(weight * scoreUnit));
}

/// The gaps are the upper object's colour and level less the lower one's.
double pairCost(const CostWeights& weights, int colourGap, int levelGap) {
    const double rise = levelGap > 0 ? 1 : 0;
    if (colourGap == 0) {
        return weights.levelGap * std::log2(std::max(1, std::abs(levelGap))) + weights.levelRise * rise;
    }
    return weights.foreign + weights.colourGap * std::log2(std::abs(colourGap)) +
           (colourGap > 0 ? weights.colourRise : 0) +
           weights.foreignLevelGap * std::log2(1 + std::abs(levelGap)) +
           (weights.foreignLevelRise + weights.foreignRiseGap * std::log2(std::max(1, levelGap))) * rise;
}

} // namespace

Disorder::Disorder(const Board& goal, const Rules& rules, const CostWeights& weights)
    : keys_(goal.slotsPerStack()), depth_(goal.slotsPerStack()),
      kindMask_(rules.orderMatters() ? ~0 : -keys_.of(1, 0)), keyLimit_(keys_.of(goal.stackCount(), 0)),
      pairCosts_(2 * keyLimit_ + 2), floorShare_(scoreOf(weights.floor)),
      secondShare_(scoreOf(weights.second)), coverCost_(rules.orderMatters() ? scoreOf(weights.cover) : 0),
      laterColourCost_(scoreOf(weights.laterColour)), homeCost_(scoreOf(weights.home)),
      newColourCost_(scoreOf(weights.newColour)) {
    const int depth = goal.slotsPerStack();
    int freeSlots = goal.slotCount();
    for (int stack = 0; stack < goal.stackCount(); ++stack) {
        goalHeights_.push_back(goal.height(stack));
        freeSlots -= goal.height(stack);
    }
    for (int step = -depth; step <= depth; ++step) {
        const int gap = rules.orderMatters() ? step : 0;
        const double bits = std::log2(1 + std::abs(gap));
        levelCosts_.push_back(scoreOf(gap > 0 ? weights.laterLevel + weights.laterLevelGap * bits
                                              : weights.earlierLevelGap * bits));
        unfinishedCosts_.push_back(
            scoreOf(weights.unfinished + (gap > 0 ? weights.unfinishedGap * bits : 0)));
    }
    for (int colourGap = 1 - goal.stackCount(); colourGap < goal.stackCount(); ++colourGap) {
        for (int levelGap = -depth; levelGap <= depth; ++levelGap) {
            pairCosts_[keyLimit_ + keys_.of(colourGap, levelGap)] = static_cast<std::int16_t>(
                scoreOf(pairCost(weights, colourGap, rules.orderMatters() ? levelGap : 0)));
        }
    }
    for (int height = 0; height <= depth; ++height) {
        baseCosts_.push_back(scoreOf(weights.unsettled + weights.deep / (1 + height)));
        heightShares_.push_back(scoreOf(1 + weights.low * (depth - height) / depth));
    }
    for (int sum = 0; sum < 2 * depth; ++sum) {
        const int lack = rules.orderMatters() ? 2 * depth - 1 - freeSlots - sum : 0;
        tightCosts_.push_back(lack > 0 ? scoreOf(weights.tight + weights.tightGap * lack) : 0);
    }
    for (int count = 0; count < levelBands; ++count) {
        lowerCosts_.push_back(rules.orderMatters() ? scoreOf(weights.lowerLevels * std::log2(1 + count)) : 0);
    }
}

Cell Disorder::floorOf(int stack) const {
    return {.key = keys_.of(stack, -1),
            .leastColour = static_cast<std::uint8_t>(stack),
            .leastLevel = static_cast<std::uint8_t>(depth_ - 1)};
}

Cell Disorder::place(const Cells& cells, int under, int stack, int key) const {
    const Cell& top = cells[under];
    Cell cell = top;
    cell.below = under;
    cell.key = key;
    cell.belowKey = top.key;
    ++cell.height;
    if (kindOf(key) == wantedOn(top, stack)) {
        cell.lent = std::max(0, top.lent - 1);
        return cell;
    }
    const int colour = keys_.colour(key);
    const int level = keys_.level(key);
    ++cell.unsettled;
    cell.run = keys_.colour(top.key) == colour ? std::min(top.run + 1, longestPour) : 1;
    cell.colours |= 1U << (colour & 31);
    cell.leastColour = std::min<int>(top.leastColour, colour);
    cell.leastLevel = std::min<int>(top.leastLevel, level);
    const std::uint32_t band = 1U << (depth_ <= levelBands ? level : level * levelBands / depth_);
    cell.levels |= band;
    cell.total += lowerCosts_[std::popcount(top.levels & (band - 1))];
    cell.total += quickCost(top).costOf(key) + surcharge(top, stack, key);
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
