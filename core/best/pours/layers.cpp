#include "core/best/pours/layers.h"

#include <algorithm>
#include <bit>

namespace poppush {
namespace {

/// Keeps the items that a chain of links leads to from a root. A link never points to a later item.
template <class Item, class ForEachRoot>
void compact(std::pmr::vector<Item>& items, int Item::*link, ForEachRoot forEachRoot) {
    constexpr int unused = -1;
    std::pmr::vector<int> newIndices(items.size(), unused, items.get_allocator());
    forEachRoot([&](int root) { newIndices[root] = 0; });
    for (auto index = std::ssize(items) - 1; index >= 0; --index) {
        if (newIndices[index] != unused) {
            newIndices[items[index].*link] = 0;
        }
    }
    int count = 0;
    for (int index = 0; index < std::ssize(items); ++index) {
        if (newIndices[index] != unused) {
            newIndices[index] = count;
            items[count] = items[index];
            items[count].*link = newIndices[items[count].*link];
            ++count;
        }
    }
    items.resize(count);
    forEachRoot([&](int& root) { root = newIndices[root]; });
}

} // namespace

void PourLayer::trim(int width, std::pmr::vector<int>& table) {
    table.assign(std::bit_ceil(4 * candidates.size()), -1);
    int count = 0;
    for (const PourCandidate& candidate : candidates) {
        int& twin = table[candidate.profile & (table.size() - 1)];
        if (twin < 0 || candidates[twin].profile != candidate.profile) {
            twin = count++;
            candidates[twin] = candidate;
        } else if (candidate.score < candidates[twin].score) {
            candidates[twin] = candidate;
        }
    }
    candidates.resize(count);
    if (std::ssize(candidates) > width) {
        std::ranges::nth_element(candidates, candidates.begin() + width - 1, {}, &PourCandidate::score);
        candidates.resize(width);
        cutoff = candidates.back().score;
    }
}

PourLayers::PourLayers(int depth, std::pmr::memory_resource* memory)
    : cells(memory), steps(1, memory),
      mask_(static_cast<int>(std::bit_ceil(std::min(depth, longestPour) + 1U)) - 1) {
    for (int index = 0; index <= mask_; ++index) {
        ring_.emplace_back(memory);
    }
}

Plan PourLayers::planTo(const PourNode& node) const {
    Plan plan;
    for (int step = node.step; step != 0; step = steps[step].previous) {
        const Pour pour = steps[step].pour;
        plan.insert(plan.end(), pour.count, {pour.from, pour.to});
    }
    std::reverse(plan.begin(), plan.end());
    return plan;
}

void PourLayers::collectGarbage() {
    if (cells.size() < collectAt_) {
        return;
    }
    compact(cells, &Cell::below, [&](auto visit) {
        for (PourLayer& layer : ring_) {
            std::ranges::for_each(layer.tops, visit);
        }
    });
    compact(steps, &PourStep::previous, [&](auto visit) {
        for (PourLayer& layer : ring_) {
            std::ranges::for_each(layer.nodes, visit, &PourNode::step);
        }
    });
    collectAt_ = 3 * std::max(cells.size(), steps.size()) + 4096;
}

} // namespace poppush
