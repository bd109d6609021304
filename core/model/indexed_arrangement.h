// An arrangement that knows where each object is, for code that writes a plan move by move.
#pragma once

#include "core/model/rules.h"

namespace poppush {

class IndexedArrangement {
public:
    /// Begins at the instance's start.
    explicit IndexedArrangement(const Instance& instance)
        : rules_(instance), stacks_(instance.start), positions_(positionsOf(stacks_)) {}

    [[nodiscard]] const Rules& rules() const { return rules_; }
    [[nodiscard]] const Arrangement& stacks() const { return stacks_; }
    [[nodiscard]] int stackCount() const { return static_cast<int>(stacks_.size()); }
    [[nodiscard]] const Stack& objects(int stack) const { return stacks_[stack]; }
    [[nodiscard]] int height(int stack) const { return static_cast<int>(stacks_[stack].size()); }
    [[nodiscard]] int room(int stack) const { return rules_.room(stacks_, stack); }
    /// In all stacks but these two.
    [[nodiscard]] int sideRoom(int source, int target) const {
        return rules_.freeSlots() - room(source) - room(target);
    }
    [[nodiscard]] Position position(ObjectId object) const { return positions_[object]; }
    [[nodiscard]] int countAbove(ObjectId object) const {
        return height(positions_[object].stack) - positions_[object].height - 1;
    }

protected:
    /// Makes a legal move and returns the object that moved.
    ObjectId apply(Move move) {
        positions_[stacks_[move.from].back()] = {move.to, height(move.to)};
        return rules_.apply(stacks_, move);
    }

private:
    Rules rules_;
    Arrangement stacks_;
    std::vector<Position> positions_;
};

} // namespace poppush
