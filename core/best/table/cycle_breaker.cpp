#include "core/best/table/cycle_breaker.h"

#include <algorithm>
#include <utility>

namespace poppush {

void CycleBreaker::Branch::erase(int vertex) {
    successors[vertex].forEach([&](int next) { predecessors[next].remove(vertex); });
    predecessors[vertex].forEach([&](int previous) { successors[previous].remove(vertex); });
    vertices.remove(vertex);
}

void CycleBreaker::Branch::take(int vertex) {
    taken.add(vertex);
    erase(vertex);
}

/// Its cycles go on as arcs that bypass it. It must have no arc to itself.
void CycleBreaker::Branch::keepOut(int vertex) {
    successors[vertex].forEach(
        [&](int next) { predecessors[next] = predecessors[next] | predecessors[vertex]; });
    predecessors[vertex].forEach(
        [&](int previous) { successors[previous] = successors[previous] | successors[vertex]; });
    erase(vertex);
}

/// An arc is needless if every cycle through it has a shortcut that leaves out one of its ends.
bool CycleBreaker::Branch::dropNeedlessArcs(int vertex) {
    bool dropped = false;
    (successors[vertex] - predecessors[vertex]).forEach([&](int next) {
        if ((predecessors[vertex] - successors[vertex] - predecessors[next]).empty() ||
            (successors[next] - predecessors[next] - successors[vertex]).empty()) {
            successors[vertex].remove(next);
            predecessors[next].remove(vertex);
            dropped = true;
        }
    });
    return dropped;
}

std::int64_t CycleBreaker::Branch::reduce() {
    std::int64_t looks = 0;
    for (bool changed = true; std::exchange(changed, false);) {
        vertices.forEach([&](int vertex) {
            ++looks;
            if (successors[vertex].has(vertex)) {
                take(vertex);
            } else if (successors[vertex].count() <= 1 || predecessors[vertex].count() <= 1) {
                // Its one neighbour meets all of its cycles.
                keepOut(vertex);
            } else if (!dropNeedlessArcs(vertex)) {
                return;
            }
            changed = true;
        });
    }
    return looks;
}

int CycleBreaker::Branch::busiest(int sign, WideSet among) const {
    int best = -1;
    int most = 0;
    among.forEach([&](int vertex) {
        const int paths = sign * successors[vertex].count() * predecessors[vertex].count();
        if (best < 0 || paths > most) {
            best = vertex;
            most = paths;
        }
    });
    return best;
}

CycleBreaker::CycleBreaker(const std::vector<WideSet>& successors) {
    Branch root{successors, std::vector<WideSet>(successors.size()), {}, {}};
    for (int vertex = 0; vertex < std::ssize(successors); ++vertex) {
        root.vertices.add(vertex);
        successors[vertex].forEach([&](int next) { root.predecessors[next].add(vertex); });
    }
    root.reduce();
    root.bound = boundOf(root);
    open_.push_back(std::move(root));
}

/// Of vertices that all form cycles of two with one another, at most one stays out of the set.
int CycleBreaker::boundOf(Branch branch) {
    int bound = 0;
    while (!branch.vertices.empty()) {
        for (WideSet partners = branch.vertices; !partners.empty(); ++bound) {
            const int vertex = branch.busiest(-1, partners);
            partners = partners & branch.partnersOf(vertex);
            branch.erase(vertex);
        }
        --bound;
        looks_ += branch.reduce();
    }
    return bound + branch.taken.count();
}

std::int64_t CycleBreaker::step() {
    Branch branch = std::move(open_.back());
    open_.pop_back();
    looks_ = branch.reduce();
    if (best_ && branch.bound < best_->count()) {
        branch.bound = std::max(branch.bound, boundOf(branch));
    }
    if (!best_ || branch.bound < best_->count()) {
        if (branch.vertices.empty()) {
            best_ = branch.taken;
        } else {
            const int vertex = branch.busiest(1, branch.vertices);
            open_.push_back(branch);
            open_.back().keepOut(vertex);
            branch.take(vertex);
            open_.push_back(std::move(branch));
        }
    }
    return 2 + looks_ / 12;
}

int CycleBreaker::lowerBound() const {
    int bound = best_ ? best_->count() : WideSet::capacity;
    for (const Branch& branch : open_) {
        bound = std::min(bound, branch.bound);
    }
    return bound;
}

} // namespace poppush
