#include "core/heuristics/feedback_set.h"

#include <algorithm>

namespace poppush {

VertexSet Digraph::shortestCycleThrough(int vertex, VertexSet vertices) const {
    std::array<VertexSet, maxVertices + 1> layers; // Filled as far as it is read.
    layers[0] = only(vertex);
    VertexSet unseen = vertices & ~only(vertex);
    int last = 0;
    for (;; ++last) {
        VertexSet next = 0;
        forEachVertex(layers[last], [&](int member) { next |= successors_[member]; });
        if ((next & only(vertex)) != 0) {
            break;
        }
        layers[last + 1] = next & unseen;
        unseen &= ~next;
        if (layers[last + 1] == 0) {
            return 0;
        }
    }
    VertexSet cycle = only(vertex);
    for (int after = vertex; last > 0; --last) {
        VertexSet candidates = layers[last];
        while ((successors_[std::countr_zero(candidates)] & only(after)) == 0) {
            candidates &= candidates - 1;
        }
        after = std::countr_zero(candidates);
        cycle |= only(after);
    }
    return cycle;
}

void FeedbackSearch::prepare(const Digraph& graph, VertexSet vertices) {
    graph_ = &graph;
    allPaired_ = 0;
    forEachVertex(vertices, [&](int vertex) {
        partners_[vertex] = graph.partnersOf(vertex, vertices);
        allPaired_ |= partners_[vertex];
    });
}

bool FeedbackSearch::branch(VertexSet vertices, VertexSet kept, VertexSet taken, int spare) {
    if (spare < 0) {
        return false;
    }
    if (++steps_ > lastStep_) {
        gaveUp_ = true;
        return false;
    }
    vertices &= ~taken;

    // Cycles of two come first: they are the cheapest to find, and each loses one of its ends.
    const VertexSet paired = vertices & paired_;
    VertexSet unmatched = vertices;
    int disjointPairs = 0;
    int busiest = -1;
    int mostPartners = 0;
    forEachVertex(paired, [&](int vertex) {
        const VertexSet partners = partners_[vertex] & paired;
        const VertexSet free = partners & unmatched & (0 - (unmatched >> vertex & 1));
        unmatched &= ~((free & (0 - free)) | VertexSet{free != 0} << vertex);
        disjointPairs += free != 0 ? 1 : 0;
        const int count = countOf(partners);
        busiest = count > mostPartners ? vertex : busiest;
        mostPartners = std::max(mostPartners, count);
    });
    if (busiest < 0) {
        return branchOnCycle(vertices, kept, taken, spare);
    }
    if (disjointPairs > spare || (disjointPairs == spare && graph_->core(unmatched) != 0)) {
        return false;
    }
    // No kept vertex has a partner left, since keeping one takes them all.
    return branch(vertices, kept, taken | only(busiest), spare - 1) ||
           branch(vertices, kept | only(busiest), taken | (partners_[busiest] & paired),
                  spare - mostPartners);
}

bool FeedbackSearch::branchOnCycle(VertexSet vertices, VertexSet kept, VertexSet taken, int spare) {
    vertices = graph_->core(vertices);
    if (vertices == 0) {
        found_ = taken;
        return true;
    }
    if (spare == 0) {
        return false;
    }
    // A cycle through a kept vertex leaves fewer choices.
    const int vertex = std::countr_zero((vertices & kept) != 0 ? vertices & kept : vertices);
    const VertexSet cycle = graph_->shortestCycleThrough(vertex, vertices);
    if (cycle == 0) {
        return branch(vertices & ~only(vertex), kept, taken, spare);
    }
    for (VertexSet choices = cycle & ~kept; choices != 0; choices &= choices - 1) {
        const VertexSet choice = only(std::countr_zero(choices));
        if (branch(vertices, kept, taken | choice, spare - 1)) {
            return true;
        }
        kept |= choice;
    }
    return false;
}

} // namespace poppush
