// The bays that a depth-first search has met, each with the best way there. It refuses a way only for one
// that comes earlier in the order of trail.h, so it agrees with the dominance rules, whichever thread came
// first.
#pragma once

#include "core/best/yards/bay.h"
#include "core/runtime/memory_budget.h"

#include <array>
#include <atomic>

namespace poppush::yards {

/// It holds whole bays, so that no proof rests on a hash. A new bay may push out an old one.
class VisitTable {
public:
    struct Way {
        int length;
        int round;          ///< Ranks of different rounds say nothing about each other.
        std::uint64_t rank; ///< A way with a lower rank comes earlier in the order.
    };

    VisitTable(const Bay& start, MemoryBudget& memory);

    /// False if a better way to the bay, or to one with its stacks in another order, is known. Safe on any
    /// thread.
    bool admit(const Bay& bay, Way way);
    /// Makes room for this many bays, as far as memory allows. No other thread may be using the table.
    void reserve(std::int64_t bays);
    [[nodiscard]] std::int64_t capacity() const { return static_cast<std::int64_t>(capacity_); }

private:
    /// An entry is a Header, and then a code for each stack.
    struct Header {
        std::uint64_t rank;
        std::uint32_t hash;
        std::uint16_t length; ///< 0 in an empty entry.
        std::uint16_t round;
    };
    static constexpr int headerWords = 2;

    [[nodiscard]] std::size_t indexOf(std::uint32_t hash) const { return hash & (capacity_ - 1); }

    MemoryBudget& memory_;
    bool isUsable_;
    int entryWords_;
    std::size_t capacity_ = 0;
    std::pmr::vector<std::uint64_t> words_;
    std::array<std::atomic_flag, 4096> locks_{};
};

} // namespace poppush::yards
