#include "core/heuristics/deadlock_graph.h"

#include <numeric>
#include <utility>

namespace poppush {

DeadlockGraph::DeadlockGraph(const Target& target, int stepLimit)
    : target_(target), stacks_(target.board().stackCount()), search_(stepLimit) {
    const Board& board = target.board();
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (int height = 0; height < board.height(stack); ++height) {
            ++firstVertexOf_[board.at(stack, height) + 1];
        }
    }
    std::partial_sum(firstVertexOf_.begin(), firstVertexOf_.end(), firstVertexOf_.begin());

    auto nextVertexOf = firstVertexOf_;
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (int height = board.height(stack) - 1; height >= 0; --height) {
            const Label label = board.at(stack, height);
            const int vertex = nextVertexOf[label]++;
            placedLater_[vertex] = target.isExact() ? stacks_[stack].destined : 0;
            stacks_[stack].destined |= target.placeOf(label).heightElsewhere < 0 ? only(vertex) : 0;
        }
    }
}

void DeadlockGraph::build(const Board& board) {
    board_ = &board;
    auto nextVertexOf = firstVertexOf_;
    VertexSet direct = 0;
    VertexSet unsettled = 0;
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        StackFacts& facts = stacks_[stack];
        const int size = board.height(stack);
        const int settled = target_.settledCount(board, stack);
        VertexSet waiting = facts.destined;
        int vertex = 0;
        for (int height = settled; height < size; ++height) {
            const Label label = board.at(stack, height);
            vertex = nextVertexOf[label]++;
            // An object that waits for itself is in its goal stack, or over one that belongs under it.
            const VertexSet hasRoom = target_.leastMoves(label, stack, height) == 1 ? ~VertexSet{0} : 0;
            direct |= only(vertex) & ~waiting & hasRoom;
            unsettled |= only(vertex);
            waiting |= placedLater_[vertex];
            graph_.setSuccessors(vertex, waiting & ~only(vertex));
            waiting |= only(vertex);
            slotOf_[vertex] = static_cast<std::int16_t>(board.slotOf(stack, height));
        }
        facts.waiting = waiting;
        facts.isSettled = settled == size;
        facts.topVertex = facts.isSettled && size > 0 ? nextVertexOf[board.top(stack)]++ : vertex;
    }
    direct_ = direct;
    unsettled_ = unsettled;
    forcedMoves_ = 2 * countOf(unsettled) - countOf(direct);
}

int DeadlockGraph::evaluate(const Board& board, std::span<int> shares) {
    build(board);
    const VertexSet core = graph_.core(direct_);
    int size = 0;
    search_.prepare(graph_, core);
    while (!search_.exists(core, size) && !search_.gaveUp()) {
        ++size;
    }
    if (!shares.empty()) {
        // Without a set, only its size is known: the shares then go to any objects of the core.
        VertexSet twice = search_.gaveUp() ? core : search_.found();
        while (countOf(twice) > size) {
            twice &= twice - 1;
        }
        forEachVertex(unsettled_, [&](int vertex) {
            shares[slotOf_[vertex]] = (direct_ & ~twice & only(vertex)) != 0 ? 1 : 2;
        });
    }
    return forcedMoves_ + size;
}

void DeadlockGraph::prepareSearch() {
    if (!std::exchange(isPrepared_, true)) {
        search_.prepare(graph_, direct_);
    }
}

bool DeadlockGraph::liftShrinksSet() {
    prepareSearch();
    if (!search_.exists(core_ & ~only(lifted_.vertex), feedback_ - 1)) {
        return false;
    }
    lifted_.set = search_.found();
    knownSet_ = search_.found() | only(lifted_.vertex);
    return true;
}

bool DeadlockGraph::addsDeadlock(int stack, VertexSet others) {
    const int vertex = lifted_.vertex;
    const VertexSet successors = stacks_[stack].waiting | placedLater_[vertex];
    const VertexSet reached = graph_.reach(successors, others & ~lifted_.set);
    if ((reached & only(vertex)) == 0) {
        return false;
    }
    if (lifted_.feedback == 0) {
        return true;
    }
    prepareSearch();
    const VertexSet before = graph_.successorsOf(vertex);
    graph_.setSuccessors(vertex, successors);
    const bool fits = search_.existsAround(vertex, others, lifted_.feedback);
    graph_.setSuccessors(vertex, before);
    return !fits;
}

} // namespace poppush
