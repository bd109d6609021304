#include "core/heuristics/deadlock_graph.h"

#include <functional>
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
            placedLater_[vertex] = target.orderMatters() ? stacks_[stack].destined : 0;
            stacks_[stack].destined |= target.placeOf(label).heightElsewhere < 0 ? only(vertex) : 0;
            if (const int lowest = std::max(0, target.leastHeightSum() - height);
                lowest < board.slotsPerStack()) {
                haveRoomAt_[lowest] |= only(vertex);
            }
        }
    }
    std::partial_sum(haveRoomAt_.begin(), haveRoomAt_.begin() + board.slotsPerStack(), haveRoomAt_.begin(),
                     std::bit_or());
}

/// In the exact match, which most of the time goes to, a label is its own vertex and has one place.
template <bool OrderMatters>
void DeadlockGraph::buildFor(const Board& board) {
    board_ = &board;
    decltype(firstVertexOf_) nextVertexOf; // Unused in the exact match.
    if constexpr (!OrderMatters) {
        nextVertexOf = firstVertexOf_;
    }
    const auto takeVertex = [&](Label label) { return OrderMatters ? label - 1 : nextVertexOf[label]++; };
    VertexSet direct = 0;
    VertexSet unsettled = 0;
    const int stackCount = board.stackCount();
    for (int stack = 0; stack < stackCount; ++stack) {
        StackFacts& facts = stacks_[stack];
        const std::span<const Label> labels = board.labels(stack);
        const auto size = static_cast<int>(labels.size());
        const int settled = target_.settledCount(board, stack);
        VertexSet waiting = facts.destined;
        int vertex = 0;
        for (int height = settled; height < size; ++height) {
            vertex = takeVertex(labels[height]);
            VertexSet hasRoom = haveRoomAt_[height];
            if constexpr (!OrderMatters) {
                hasRoom = target_.leastMoves(labels[height], stack, height) == 1 ? ~VertexSet{0} : 0;
            }
            // An object that waits for itself is in its goal stack, or over one that belongs under it.
            direct |= only(vertex) & ~waiting & hasRoom;
            unsettled |= only(vertex);
            waiting |= placedLater_[vertex];
            graph_.setSuccessors(vertex, waiting & ~only(vertex));
            waiting |= only(vertex);
        }
        facts.waiting = waiting;
        facts.isSettled = settled == size;
        facts.topVertex = facts.isSettled && size > 0 ? takeVertex(labels.back()) : vertex;
    }
    direct_ = direct;
    forcedMoves_ = 2 * countOf(unsettled) - countOf(direct);
}

void DeadlockGraph::build(const Board& board) {
    if (target_.orderMatters()) {
        buildFor<true>(board);
    } else {
        buildFor<false>(board);
    }
}

/// Hands out the vertices in the order that build() does.
void DeadlockGraph::writeShares(VertexSet blamed, Shares shares) const {
    auto nextVertexOf = firstVertexOf_;
    std::array<int, mostObjects> slotOf{};
    for (int stack = 0; stack < board_->stackCount(); ++stack) {
        const int size = board_->height(stack);
        const int settled = target_.settledCount(*board_, stack);
        for (int height = settled; height < size; ++height) {
            const int vertex = nextVertexOf[board_->at(stack, height)]++;
            slotOf[vertex] = board_->slotOf(stack, height);
            shares[slotOf[vertex]] =
                ownShare(*board_, target_, {stack, height}, (direct_ & only(vertex)) != 0 ? 1 : 2);
        }
        if (settled == size && size > 0) {
            ++nextVertexOf[board_->top(stack)];
        }
    }
    forEachVertex(blamed, [&](int vertex) {
        Share& share = shares[slotOf[vertex]];
        share = {2, search_.gaveUp() ? Cause::InTangle : Cause::InCycle, {}, {}};
        // The set is least, so each member has a cycle that no other member meets. A shortest one has no
        // short cuts, which leaves one way round it.
        VertexSet rest =
            search_.gaveUp() ? 0 : graph_.shortestCycleThrough(vertex, (direct_ & ~blamed) | only(vertex));
        for (int member = vertex; rest != 0; member = std::countr_zero(graph_.successorsOf(member) & rest)) {
            share.cycle.push_back(slotOf[member]);
            rest &= ~only(member);
        }
    });
}

int DeadlockGraph::evaluate(const Board& board, Shares shares) {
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
        writeShares(twice, shares);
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
