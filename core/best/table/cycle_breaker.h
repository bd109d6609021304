// A least set of vertices that meets every cycle of a directed graph, by branching and reducing. It is made
// for one large graph, where FeedbackSearch is made for many small ones.
#pragma once

#include "core/heuristics/feedback_set.h"

#include <optional>
#include <vector>

namespace poppush {

class WideSet {
public:
    static constexpr int capacity = 256;

    [[nodiscard]] bool has(int vertex) const { return (words_[vertex / 64] & only(vertex & 63)) != 0; }
    void add(int vertex) { words_[vertex / 64] |= only(vertex & 63); }
    void remove(int vertex) { words_[vertex / 64] &= ~only(vertex & 63); }
    [[nodiscard]] bool empty() const { return (words_[0] | words_[1] | words_[2] | words_[3]) == 0; }
    [[nodiscard]] int count() const {
        return countOf(words_[0]) + countOf(words_[1]) + countOf(words_[2]) + countOf(words_[3]);
    }

    WideSet operator|(WideSet other) const {
        return combined(other, [](VertexSet one, VertexSet two) { return one | two; });
    }
    WideSet operator&(WideSet other) const {
        return combined(other, [](VertexSet one, VertexSet two) { return one & two; });
    }
    WideSet operator-(WideSet other) const {
        return combined(other, [](VertexSet one, VertexSet two) { return one & ~two; });
    }

    /// Visits the vertices that it has now, whatever the visits change.
    template <class Visit>
    void forEach(Visit visit) const {
        const auto words = words_;
        for (int word = 0; word < std::ssize(words); ++word) {
            forEachVertex(words[word], [&](int bit) { visit(word * 64 + bit); });
        }
    }

private:
    template <class Combine>
    [[nodiscard]] WideSet combined(WideSet other, Combine combine) const {
        for (std::size_t word = 0; word < words_.size(); ++word) {
            other.words_[word] = combine(words_[word], other.words_[word]);
        }
        return other;
    }

    std::array<VertexSet, capacity / 64> words_{};
};

class CycleBreaker {
public:
    explicit CycleBreaker(const std::vector<WideSet>& successors);

    /// Whether best() is a least set.
    [[nodiscard]] bool isDone() const { return open_.empty(); }
    /// Looks at one branch. Returns its work, in counted microseconds.
    std::int64_t step();

    [[nodiscard]] const std::optional<WideSet>& best() const { return best_; }
    /// No set is smaller.
    [[nodiscard]] int lowerBound() const;

private:
    /// What is left of the graph, once some vertices are taken into the set and others are kept out.
    struct Branch {
        std::vector<WideSet> successors;
        std::vector<WideSet> predecessors;
        WideSet vertices;
        WideSet taken;
        int bound = 0;

        void erase(int vertex);
        void take(int vertex);
        void keepOut(int vertex);
        bool dropNeedlessArcs(int vertex);
        /// Returns the number of vertices that it looked at.
        std::int64_t reduce();
        [[nodiscard]] WideSet partnersOf(int vertex) const {
            return successors[vertex] & predecessors[vertex];
        }
        /// The vertex with the most paths of two arcs through it, or with a sign of -1 the fewest.
        [[nodiscard]] int busiest(int sign, WideSet among) const;
    };

    int boundOf(Branch branch);

    std::vector<Branch> open_;
    std::optional<WideSet> best_;
    std::int64_t looks_ = 0;
};

} // namespace poppush
