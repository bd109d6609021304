// One thread's part in a layer of the beam (see beam.h): it rates children and keeps the best.
#pragma once

#include "core/heuristics/deadlock_graph.h"
#include "core/search/search_tree.h"

#include <limits>

namespace poppush {

struct BeamMember {
    NodeId node;
    int ahead; ///< The heuristic's value.
};

struct BeamCandidate {
    std::int16_t score;
    std::int16_t ahead;
    std::uint32_t hash; ///< Breaks ties without favouring any parent.
    NodeId parent;
    std::uint16_t fromSlot;
    std::uint16_t toSlot;

    bool operator<(const BeamCandidate& other) const {
        return score != other.score ? score < other.score : hash < other.hash;
    }
};

class alignas(64) BeamScout {
public:
    BeamScout(const Rules& rules, const Target& target, const Packing& packing, const SearchTree& tree,
              std::size_t wanted, std::pmr::memory_resource& memory);

    int evaluate(const Board& board);
    /// Rates the children whose heuristic is at most `mostAhead`. Returns how many children there are.
    int expand(BeamMember parent, int mostAhead);

    void sortCandidates();
    /// Hands this layer's candidates over, and keeps `sorted` so.
    void mergeInto(std::pmr::vector<BeamCandidate>& sorted);

    /// In counted microseconds.
    [[nodiscard]] std::int64_t work() const {
        return (4 * expanded_ + generated_ + graph_.search().steps()) / 8;
    }

private:
    static constexpr int noCutoff = std::numeric_limits<std::int16_t>::max();

    [[nodiscard]] int shallowestDig() const;
    void keep(NodeId parent, Move move, int ahead);
    void trim();

    const Rules& rules_;
    const Target& target_;
    const Packing& packing_;
    const SearchTree& tree_;
    std::size_t wanted_;
    Board board_;
    DeadlockGraph graph_;
    std::vector<Word> state_;
    std::pmr::vector<BeamCandidate> candidates_;
    bool isSorted_ = false;
    int cutoff_ = noCutoff;
    std::int64_t expanded_ = 0;
    std::int64_t generated_ = 0;
};

} // namespace poppush
