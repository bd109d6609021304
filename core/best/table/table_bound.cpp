#include "core/best/table/table_bound.h"

namespace poppush {

bool isBlocksWorld(const Problem& problem) {
    return problem.rules.match() == Match::Anywhere && problem.labelCount == problem.objectCount;
}

GoalTowers::GoalTowers(const Problem& problem) : bottoms_(problem.labelCount + 1), tops_(bottoms_.size()) {
    for (int stack = 0; stack < problem.goal.stackCount(); ++stack) {
        for (const Label block : problem.goal.labels(stack)) {
            bottoms_[block] = problem.goal.at(stack, 0);
            tops_[block] = problem.goal.top(stack);
        }
    }
}

int GoalTowers::placedIn(const Board& board, int stack) const {
    int count = 0;
    for (Label under = 0; count < board.height(stack) && supportOf(board.at(stack, count)) == under;
         ++count) {
        under = board.at(stack, count);
    }
    return count;
}

TableBound::TableBound(const Problem& problem) : towers_(problem), aboveInGoal_(problem.labelCount + 1) {
    for (int block = problem.labelCount - 1; block > 0; --block) {
        if (towers_.topOf(static_cast<Label>(block)) != block) {
            aboveInGoal_[block] = aboveInGoal_[block + 1] | only(block);
        }
    }
}

int TableBound::operator()(const Board& board) {
    int moves = 0;
    VertexSet direct = 0;
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        const int placed = towers_.placedIn(board, stack);
        VertexSet waiting = 0;
        for (int height = 0; height < board.height(stack); ++height) {
            const Label block = board.at(stack, height);
            if (height >= placed && (waiting & only(block - 1)) != 0) {
                moves += 2;
            } else if (height >= placed) {
                ++moves;
                direct |= only(block - 1);
                graph_.setSuccessors(block - 1, waiting);
            }
            waiting |= aboveInGoal_[block];
        }
    }
    const VertexSet knots = graph_.core(direct);
    if (knots == 0) {
        return moves;
    }
    constexpr int stepLimit = 200;
    FeedbackSearch search(stepLimit);
    search.prepare(graph_, knots);
    int size = 1;
    while (!search.exists(knots, size) && !search.gaveUp()) {
        ++size;
    }
    return moves + size;
}

} // namespace poppush
