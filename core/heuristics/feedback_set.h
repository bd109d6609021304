// Feedback vertex sets, which meet every cycle, in directed graphs of up to 64 vertices. The problem is
// NP-hard, but deadlock graphs are small and full of short cycles, on which branching is quick.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace poppush {

using VertexSet = std::uint64_t;
inline constexpr int maxVertices = 64;

constexpr VertexSet only(int vertex) {
    return VertexSet{1} << vertex;
}

/// Where the build may not assume the instruction, std::popcount is a slow call.
constexpr int countOf(VertexSet vertices) {
    vertices -= vertices >> 1 & 0x5555555555555555;
    vertices = (vertices & 0x3333333333333333) + (vertices >> 2 & 0x3333333333333333);
    return static_cast<int>(((vertices + (vertices >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
}

template <class Visit>
void forEachVertex(VertexSet vertices, Visit visit) {
    for (; vertices != 0; vertices &= vertices - 1) {
        visit(std::countr_zero(vertices));
    }
}

/// Every function works on the subgraph of the vertices that it is given.
class Digraph {
public:
    /// No vertex may be its own successor.
    void setSuccessors(int vertex, VertexSet successors) { successors_[vertex] = successors; }
    [[nodiscard]] VertexSet successorsOf(int vertex) const { return successors_[vertex]; }

    /// What is left when sources and sinks are taken away again and again. It holds every cycle.
    [[nodiscard]] VertexSet core(VertexSet vertices) const {
        while (true) {
            VertexSet entered = 0;
            VertexSet left = 0;
            forEachVertex(vertices, [&](int vertex) {
                entered |= successors_[vertex];
                left |= VertexSet{(successors_[vertex] & vertices) != 0} << vertex;
            });
            if ((entered & left) == vertices) {
                return vertices;
            }
            vertices = entered & left;
        }
    }

    /// `from` and all that follows it, within `vertices`, and the successors of these outside it.
    [[nodiscard]] VertexSet reach(VertexSet from, VertexSet vertices) const {
        VertexSet reached = from;
        for (VertexSet done = 0, todo = from & vertices; todo != 0; todo = reached & vertices & ~done) {
            forEachVertex(todo, [&](int vertex) { reached |= successors_[vertex]; });
            done |= todo;
        }
        return reached;
    }

    /// The vertices of a shortest cycle through `vertex`; none if there is no such cycle.
    [[nodiscard]] VertexSet shortestCycleThrough(int vertex, VertexSet vertices) const;

    /// The vertices that form a cycle of two with `vertex`.
    [[nodiscard]] VertexSet partnersOf(int vertex, VertexSet vertices) const {
        VertexSet partners = 0;
        forEachVertex(successors_[vertex] & vertices,
                      [&](int other) { partners |= (successors_[other] >> vertex & 1) << other; });
        return partners;
    }

private:
    std::array<VertexSet, maxVertices> successors_{};
};

class FeedbackSearch {
public:
    /// A question that takes more than `stepLimit` steps is answered "no", and gaveUp() turns true.
    explicit FeedbackSearch(int stepLimit) : stepLimit_(stepLimit) {}

    /// Must come before the questions on a graph and its subgraphs.
    void prepare(const Digraph& graph, VertexSet vertices);

    /// Whether at most `size` vertices meet every cycle among `vertices`.
    bool exists(VertexSet vertices, int size) {
        paired_ = allPaired_;
        lastStep_ = steps_ + stepLimit_;
        return branch(vertices, 0, 0, size);
    }

    /// The same with one more vertex, which must stay out of the set. Its successors may have changed
    /// since prepare().
    bool existsAround(int vertex, VertexSet vertices, int size) {
        const VertexSet partners = graph_->partnersOf(vertex, vertices);
        paired_ = allPaired_ & ~only(vertex);
        lastStep_ = steps_ + stepLimit_;
        return branch(vertices | only(vertex), only(vertex), partners, size - countOf(partners));
    }

    /// The set behind the last "yes".
    [[nodiscard]] VertexSet found() const { return found_; }
    [[nodiscard]] bool gaveUp() const { return gaveUp_; }
    [[nodiscard]] std::int64_t steps() const { return steps_; }

private:
    bool branch(VertexSet vertices, VertexSet kept, VertexSet taken, int spare);
    bool branchOnCycle(VertexSet vertices, VertexSet kept, VertexSet taken, int spare);

    const Digraph* graph_ = nullptr;
    std::array<VertexSet, maxVertices> partners_{};
    VertexSet allPaired_ = 0; ///< The vertices that lie on a cycle of two.
    VertexSet paired_ = 0;    ///< Those of them whose partners_ are valid for the present question.
    int stepLimit_;
    std::int64_t steps_ = 0;
    std::int64_t lastStep_ = 0;
    VertexSet found_ = 0;
    bool gaveUp_ = false;
};

} // namespace poppush
