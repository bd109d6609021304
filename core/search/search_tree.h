// The states that a search has reached from one origin, each with the way that it came.
//
// States lie in a RecordStore, and an open-addressed index finds them. An index slot holds a node's number
// and its hash, so a miss touches no state and growing the index hashes nothing. A hit compares the whole
// state: no answer rests on a hash. A library's hash set would offer neither prefetching, nor growth that
// can be cancelled, nor insertion from several threads.
#pragma once

#include "core/runtime/run.h"
#include "core/search/record_store.h"

#include <atomic>
#include <bit>
#include <cstdint>

namespace poppush {

using NodeId = std::uint32_t;
inline constexpr NodeId noNode = ~NodeId{0};

struct Link {
    NodeId parent;
    std::uint32_t distance : 24; ///< From the origin.
    std::uint32_t lastStack : 8; ///< Where the last move put its object.
};

inline Link makeLink(NodeId parent, int distance, Move lastMove) {
    return {parent, static_cast<std::uint32_t>(distance), static_cast<std::uint8_t>(lastMove.to)};
}

inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
#endif
}

class SearchTree {
public:
    static constexpr NodeId root = 0;

    SearchTree(const Packing& packing, const Board& origin, Run& run);

    /// How many node numbers have been handed out.
    [[nodiscard]] NodeId size() const { return size_; }
    [[nodiscard]] const Word* state(NodeId node) const { return records_[node] + 1; }
    [[nodiscard]] Link link(NodeId node) const { return std::bit_cast<Link>(*records_[node]); }
    [[nodiscard]] int distance(NodeId node) const { return static_cast<int>(link(node).distance); }
    void relink(NodeId node, Link link) { *records_[node] = std::bit_cast<Word>(link); }

    /// Makes room for so many more nodes.
    void reserve(std::size_t more) {
        if (size_ + more > roomFor_) {
            grow(size_ + more);
        }
    }

    void prefetchSlot(std::uint32_t hash) const { prefetch(index_.get() + homeSlot(hash)); }

    /// Fetches the state that an insertion would be compared with. Call it some time after prefetchSlot.
    void prefetchTwin(std::uint32_t hash) const {
        const Word entry = std::atomic_ref(index_.get()[homeSlot(hash)]).load(std::memory_order_relaxed);
        if (entry >> 32 == hash && entry != emptySlot) {
            prefetch(state(static_cast<NodeId>(entry)));
        }
    }

    /// The state's node, or noNode.
    [[nodiscard]] NodeId find(const Word* state, std::uint32_t hash) const {
        for (std::size_t slot = homeSlot(hash);; slot = (slot + 1) & (slotCount_ - 1)) {
            const Word entry = index_.get()[slot];
            if (entry == emptySlot || holds(entry, state, hash)) {
                return static_cast<NodeId>(entry);
            }
        }
    }

    /// The state's node, and whether it is new. There must be room for it.
    std::pair<NodeId, bool> insert(const Word* state, std::uint32_t hash, Link link) {
        const NodeId node = insertAs(size_, state, hash, link);
        const bool isNew = node == size_;
        size_ += isNew ? 1 : 0;
        return {node, isNew};
    }

    /// Hands out reserved node numbers for insertAs, and returns the first.
    NodeId claim(NodeId count) { return std::atomic_ref(size_).fetch_add(count); }

    /// Returns `spare` if the state is new, else the node that has it. Threads may call this and claim()
    /// at once, while nothing else changes the tree or calls find().
    NodeId insertAs(NodeId spare, const Word* state, std::uint32_t hash, Link link) {
        for (std::size_t slot = homeSlot(hash);; slot = (slot + 1) & (slotCount_ - 1)) {
            const std::atomic_ref place(index_.get()[slot]);
            Word entry = place.load(std::memory_order_acquire);
            if (entry == emptySlot) {
                relink(spare, link);
                packing_.copy(state, records_[spare] + 1);
                if (place.compare_exchange_strong(entry, Word{hash} << 32 | spare,
                                                  std::memory_order_acq_rel)) {
                    return spare;
                }
            }
            if (holds(entry, state, hash)) {
                return static_cast<NodeId>(entry);
            }
        }
    }

    /// The moves from the origin.
    [[nodiscard]] Plan planTo(NodeId node) const;

private:
    static constexpr Word emptySlot = ~Word{0};

    [[nodiscard]] std::size_t homeSlot(std::uint32_t hash) const { return (Word{hash} * slotCount_) >> 32; }
    [[nodiscard]] bool holds(Word entry, const Word* wanted, std::uint32_t hash) const {
        return entry >> 32 == hash && packing_.equal(state(static_cast<NodeId>(entry)), wanted);
    }
    void grow(std::size_t nodes);
    void rebuildIndex(std::size_t slotCount);

    const Packing& packing_;
    Board origin_;
    Run& run_;
    RecordStore records_;
    Words index_;
    std::size_t slotCount_ = 0;
    std::size_t roomFor_ = 0;
    NodeId size_ = 0;
};

/// The plan through a state that both trees hold.
Plan joinedPlan(const SearchTree& fromStart, NodeId forwardNode, const SearchTree& fromGoal,
                NodeId backwardNode);

} // namespace poppush
