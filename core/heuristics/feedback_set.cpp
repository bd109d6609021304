#include "core/heuristics/feedback_set.h"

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

bool FeedbackSearch::branch(VertexSet vertices, VertexSet kept, VertexSet taken, int spare) {
    if (spare < 0) {
        return false;
    }
    vertices = graph_->core(vertices & ~taken);
    if (vertices == 0) {
        found_ = taken;
        return true;
    }
    if (spare == 0) {
        return false;
    }
    if (++steps_ > lastStep_) {
        gaveUp_ = true;
        return false;
    }

    // A cycle of two loses one of its ends: so a kept vertex loses all its partners.
    VertexSet forced = 0;
    VertexSet unmatched = vertices;
    int disjointPairs = 0;
    int busiest = -1;
    int mostPartners = 0;
    forEachVertex(vertices, [&](int vertex) {
        const VertexSet partners = graph_->partnersOf(vertex, vertices);
        if (partners == 0) {
            return;
        }
        forced |= (kept & only(vertex)) != 0 ? partners : 0;
        if ((unmatched & only(vertex)) != 0 && (unmatched & partners) != 0) {
            unmatched &= ~(only(vertex) | only(std::countr_zero(unmatched & partners)));
            ++disjointPairs;
        }
        if (std::popcount(partners) > mostPartners) {
            mostPartners = std::popcount(partners);
            busiest = vertex;
        }
    });
    if (disjointPairs > spare || (forced & kept) != 0) {
        return false;
    }
    if (forced != 0) {
        return branch(vertices, kept, taken | forced, spare - std::popcount(forced));
    }
    if (busiest < 0) {
        return branchOnCycle(vertices, kept, taken, spare);
    }
    if (disjointPairs == spare && graph_->core(unmatched) != 0) {
        return false;
    }
    return branch(vertices, kept, taken | only(busiest), spare - 1) ||
           branch(vertices, kept | only(busiest), taken | graph_->partnersOf(busiest, vertices),
                  spare - mostPartners);
}

bool FeedbackSearch::branchOnCycle(VertexSet vertices, VertexSet kept, VertexSet taken, int spare) {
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
