// A guess at the work that is left, for ranking boards. It is no bound. Each unsettled object has a cost that
// depends only on what lies under it, so a move is priced from two cells.
#pragma once

#include "core/best/pours/cell.h"
#include "core/best/pours/weights.h"
#include "core/model/problem.h"

namespace poppush {

class Disorder {
public:
    /// Prices objects for one top cell: the part of the cost that is quickest to tell.
    struct QuickCost {
        [[nodiscard]] int costOf(int key) const {
            return base + ((first[key] * firstShare + second[key] * secondShare) >> 8);
        }

        const std::int16_t* first;
        const std::int16_t* second;
        int firstShare;
        int secondShare;
        int base;
    };

    Disorder(const Board& goal, const Rules& rules, const CostWeights& weights);

    [[nodiscard]] Cell floorOf(int stack) const;
    /// The cell of an object put on the cell `under`.
    [[nodiscard]] Cell place(const Cells& cells, int under, int stack, int key) const;

    /// The key without what the goal does not tell apart.
    [[nodiscard]] int kindOf(int key) const { return key & kindMask_; }
    /// The kind that would be settled on this cell, or one that no object has.
    [[nodiscard]] int wantedOn(const Cell& top, int stack) const {
        return top.unsettled == 0 ? kindOf(keys_.of(stack, top.height)) : -1;
    }

    [[nodiscard]] QuickCost quickCost(const Cell& top) const {
        const bool onFloor = top.unsettled == 0;
        return {&pairCosts_[keyLimit_ - top.key], &pairCosts_[keyLimit_ - top.belowKey],
                onFloor ? floorShare_ : heightShares_[top.height], onFloor ? 0 : secondShare_,
                baseCosts_[top.unsettled]};
    }

    /// What an unwanted object costs beyond the quick cost, as far as the top cell tells.
    [[nodiscard]] int surcharge(const Cell& top, int stack, int key) const {
        const int colour = keys_.colour(key);
        const int level = keys_.level(key);
        const int settled = top.height - top.unsettled;
        return static_cast<int>(colour == stack) * homeCost_ +
               static_cast<int>(colour > top.leastColour) * laterColourCost_ +
               levelCosts_[depth_ + level - top.leastLevel] +
               (settled < goalHeights_[stack] ? unfinishedCosts_[depth_ + level - settled] : 0) +
               tightCosts_[top.height + level] +
               static_cast<int>(~top.colours >> (colour & 31) & 1) * newColourCost_;
    }

    /// No unsettled object costs less.
    [[nodiscard]] int leastCost() const { return baseCosts_.back(); }

private:
    [[nodiscard]] bool coversEarlier(const Cells& cells, int under, int key) const;

    Keys keys_;
    int depth_;
    int kindMask_;
    int keyLimit_;
    std::vector<std::int16_t> pairCosts_; ///< By the upper key less the lower, plus keyLimit_.
    std::vector<int> baseCosts_;          ///< By the number of unsettled objects underneath.
    std::vector<int> heightShares_;
    std::vector<int> tightCosts_; ///< By the height plus the level.
    std::vector<int> lowerCosts_; ///< By the number of lower bands of levels underneath.
    std::vector<int> goalHeights_;
    std::vector<int> levelCosts_;      ///< By the level less the least one underneath, plus the depth.
    std::vector<int> unfinishedCosts_; ///< By the level less the one that the stack wants, plus the depth.
    int floorShare_;
    int secondShare_;
    int coverCost_;
    int laterColourCost_;
    int homeCost_;
    int newColourCost_;
};

} // namespace poppush
