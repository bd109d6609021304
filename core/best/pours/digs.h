// Disorder alone would tidy the tops and never dig. So a board is also charged for its cheapest dig: the
// moves that it takes to settle one more object. The minimum over the stacks is a soft one, which rewards a
// move that serves several digs. It is worked out for a board that is expanded, and its slopes rank the
// children.
#pragma once

#include "core/best/pours/cell.h"
#include "core/best/pours/weights.h"
#include "core/model/problem.h"

#include <array>

namespace poppush {

class Digs {
public:
    Digs(const Board& goal, const Rules& rules, const DigWeights& weights);

    /// An object's index in a board's places.
    [[nodiscard]] int indexOf(int key) const { return stacks_[keys_.colour(key)].first + keys_.level(key); }

    /// The charge for a board that is not the goal. What follows speaks of the board last evaluated, and
    /// is multiplied by `emphasis`.
    int evaluate(const Cells& cells, const int* tops, const PackedPosition* places, float emphasis);

    /// How the charge falls for each object taken from a stack, and rises for each one put on it.
    [[nodiscard]] int liftGain(int stack) const { return stacks_[stack].liftGain; }
    [[nodiscard]] int dropCost(int stack) const { return stacks_[stack].dropCost; }
    /// Whether the top object is itself being dug for, so that detour() applies.
    [[nodiscard]] bool isUncovered(int stack) const { return stacks_[stack].uncovered >= 0; }
    /// What the slopes miss when such an object moves without being settled.
    [[nodiscard]] int detour(int from, int newHeight) const;

private:
    /// How many objects past the wanted one are looked at.
    static constexpr int lookahead = 4;

    struct StackView {
        int first = 0; ///< The index of the goal's lowest object.
        int goalHeight = 0;
        int height = 0;
        int settled = 0;
        int liftGain = 0;
        int dropCost = 0;
        int uncovered = -1; ///< The stack that wants this one's top.
        int wantedCount = 0;
        std::array<PackedPosition, lookahead + 1> wanted{};
        float moves = 0;
        float share = 0;
    };

    [[nodiscard]] int above(PackedPosition place) const {
        return stacks_[place.stack].height - place.height - 1;
    }
    [[nodiscard]] int overflow(const StackView& target, int height) const;
    [[nodiscard]] float clearing(const StackView& target, int height) const;
    [[nodiscard]] float movesToSettle(int stack, PackedPosition place) const;
    void findInOrder(int stack, const PackedPosition* places);
    void findNearest(int stack, const PackedPosition* places);
    void addSlopes(int stack);

    Keys keys_;
    bool orderMatters_;
    int depth_;
    int freeSlots_;
    DigWeights weights_;
    std::array<float, lookahead + 1> laterWeights_{};
    std::array<float, 128> shares_{}; ///< By sixteenths of the temperature over the cheapest dig.
    std::vector<StackView> stacks_;
};

} // namespace poppush
