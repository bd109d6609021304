#include "core/search/search_tree.h"

#include <algorithm>

namespace poppush {
namespace {

constexpr std::size_t fewestSlots = 256;
constexpr std::size_t indexSlotsBetweenCheckpoints = std::size_t{1} << 18;
constexpr std::size_t mostNodes = std::size_t{1} << 31;

Move moveBetween(const Rules& rules, const Board& before, const Board& after) {
    // Where objects leave, the heights do not tell the move.
    for (const Move move : rules.hasExits() ? rules.legalMoves(before) : Plan()) {
        Board child = before;
        rules.apply(child, move);
        if (child == after) {
            return move;
        }
    }
    Move move;
    for (int stack = 0; stack < before.stackCount(); ++stack) {
        if (after.height(stack) != before.height(stack)) {
            (after.height(stack) < before.height(stack) ? move.from : move.to) = stack;
        }
    }
    return move;
}

} // namespace

SearchTree::SearchTree(const Packing& packing, const Board& origin, Run& run)
    : packing_(packing), origin_(origin), run_(run), records_(packing.wordCount() + 1, run.memory()) {
    rebuildIndex(fewestSlots);
    reserve(1);
    const std::vector<Word> packed = packing.pack(origin);
    insert(packed.data(), packing.hash(packed.data()), {noNode, 0, 0});
}

void SearchTree::grow(std::size_t nodes) {
    if (nodes > mostNodes) {
        throw Interruption{Status::MemoryLimit};
    }
    records_.reserve(nodes);
    // Probes stay short up to 5/8 full. Near the memory limit, slower probes beat stopping.
    const auto loadLimit = [this] {
        const bool canDouble =
            run_.memory().available() > static_cast<std::int64_t>(2 * slotCount_ * sizeof(Word));
        return slotCount_ / 8 * (canDouble ? 5 : 7);
    };
    while (nodes > loadLimit()) {
        rebuildIndex(slotCount_ * 2);
    }
    roomFor_ = std::min(records_.capacity(), loadLimit());
}

void SearchTree::rebuildIndex(std::size_t slotCount) {
    Words index = allocateWords(run_.memory(), slotCount);
    Word* slots = index.get();
    for (std::size_t first = 0; first < slotCount; first += indexSlotsBetweenCheckpoints) {
        if (first > 0) {
            run_.checkpoint();
        }
        std::fill_n(slots + first, std::min(indexSlotsBetweenCheckpoints, slotCount - first), emptySlot);
    }
    for (std::size_t old = 0; old < slotCount_; ++old) {
        if ((old + 1) % indexSlotsBetweenCheckpoints == 0) {
            run_.checkpoint();
        }
        if (const Word entry = index_.get()[old]; entry != emptySlot) {
            std::size_t slot = ((entry >> 32) * slotCount) >> 32;
            while (slots[slot] != emptySlot) {
                slot = (slot + 1) & (slotCount - 1);
            }
            slots[slot] = entry;
        }
    }
    index_ = std::move(index);
    slotCount_ = slotCount;
}

Plan SearchTree::planTo(NodeId node) const {
    Plan moves;
    Board board = origin_;
    Board parent = origin_;
    packing_.unpack(state(node), board);
    for (; node != root; node = link(node).parent) {
        packing_.unpack(state(link(node).parent), parent);
        moves.push_back(moveBetween(run_.rules(), parent, board));
        std::swap(board, parent);
    }
    std::ranges::reverse(moves);
    return moves;
}

Plan joinedPlan(const SearchTree& fromStart, NodeId forwardNode, const SearchTree& fromGoal,
                NodeId backwardNode) {
    Plan plan = fromStart.planTo(forwardNode);
    const Plan rest = reversed(fromGoal.planTo(backwardNode));
    plan.insert(plan.end(), rest.begin(), rest.end());
    return plan;
}

} // namespace poppush
