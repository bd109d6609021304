// Blocks on a table: the anywhere match with no copies.
//
// A block is *misplaced* unless all that lies under it is as in the goal. Each such block moves. If `a` lies
// over a block that the goal has under `b`, then `a` first moves before `b` last does. So each cycle of that
// relation, a *deadlock*, holds a block that moves twice. That is so at any depths and under any rule, and
// on a table with room enough nothing else needs a second move.
#pragma once

#include "core/heuristics/feedback_set.h"
#include "core/model/problem.h"

namespace poppush {

bool isBlocksWorld(const Problem& problem);

/// The goal's towers. Labels rise through them, so a block's support has the label before its own.
class GoalTowers {
public:
    explicit GoalTowers(const Problem& problem);

    /// 0 is the table.
    [[nodiscard]] Label supportOf(Label block) const {
        return bottoms_[block] == block ? Label{0} : static_cast<Label>(block - 1);
    }
    [[nodiscard]] Label topOf(Label block) const { return tops_[block]; }
    /// How many blocks of the stack are not misplaced.
    [[nodiscard]] int placedIn(const Board& board, int stack) const;

private:
    std::vector<Label> bottoms_;
    std::vector<Label> tops_;
};

/// The misplaced blocks and a least set that breaks all deadlocks, for a search over few blocks.
class TableBound {
public:
    static bool canHandle(const Problem& problem) {
        return isBlocksWorld(problem) && problem.objectCount <= maxVertices;
    }
    explicit TableBound(const Problem& problem);

    int operator()(const Board& board);

private:
    GoalTowers towers_;
    std::vector<VertexSet> aboveInGoal_; ///< By label. A block's vertex is its label less 1.
    Digraph graph_;
};

} // namespace poppush
