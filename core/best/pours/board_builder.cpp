#include "core/best/pours/board_builder.h"

#include <algorithm>

namespace poppush {
namespace {

std::uint64_t scrambled(int stack, int height, std::uint64_t number) {
    std::uint64_t value = (number << 20 | height << 8 | stack) * 0x9e3779b97f4a7c15;
    value = (value ^ value >> 32) * 0xd6e8feb86659fd93;
    return value ^ value >> 32;
}

std::uint32_t outlineOf(int stack, const Cell& top) {
    return scrambled(stack, top.height, top.unsettled);
}

} // namespace

BoardBuilder::BoardBuilder(const Board& start, const Board& goal, const Disorder& disorder, const Digs& digs,
                           PourLayers& layers)
    : disorder_(disorder), digs_(digs), layers_(layers), cells_(layers.cells), stacks_(goal.stackCount()) {
    // Objects that share a label take its keys in turn.
    std::vector<int> nextKeys(maxObjects + 1);
    for (int stack = 0; stack < stacks_; ++stack) {
        objects_ += goal.height(stack);
        for (int height = goal.height(stack) - 1; height >= 0; --height) {
            nextKeys[goal.at(stack, height)] = Keys(goal.slotsPerStack()).of(stack, height);
        }
    }
    PourLayer& layer = layers_.at(0);
    PourNode& root = layer.nodes.emplace_back();
    layer.places.resize(objects_);
    for (int stack = 0; stack < stacks_; ++stack) {
        cells_.push_back(disorder_.floorOf(stack));
        for (int height = 0; height < start.height(stack); ++height) {
            const int key = nextKeys[start.at(stack, height)]++;
            cells_.push_back(disorder_.place(cells_, static_cast<int>(cells_.size()) - 1, stack, key));
            layer.places[digs_.indexOf(key)] = {static_cast<std::uint8_t>(stack),
                                                static_cast<std::uint8_t>(height)};
        }
        layer.tops.push_back(static_cast<int>(cells_.size()) - 1);
        root.unsettled += cells_.back().unsettled;
    }
}

void BoardBuilder::apply(Pour pour, PourNode& node, int& source, int& target) {
    const auto hashOf = [&](int stack, const Cell& cell) {
        return scrambled(stack, cell.height, disorder_.kindOf(cell.key));
    };
    node.outline ^= outlineOf(pour.from, cells_[source]) ^ outlineOf(pour.to, cells_[target]);
    node.score -= cells_[source].total + cells_[target].total;
    node.unsettled -= cells_[source].unsettled + cells_[target].unsettled;
    for (int left = pour.count; left > 0; --left) {
        node.hash ^= hashOf(pour.from, cells_[source]);
        cells_.push_back(disorder_.place(cells_, target, pour.to, cells_[source].key));
        node.hash ^= hashOf(pour.to, cells_.back());
        source = cells_[source].below;
        target = static_cast<int>(cells_.size()) - 1;
    }
    node.outline ^= outlineOf(pour.from, cells_[source]) ^ outlineOf(pour.to, cells_[target]);
    node.score += cells_[source].total + cells_[target].total;
    node.unsettled += cells_[source].unsettled + cells_[target].unsettled;
}

const PourNode& BoardBuilder::build(int moves, const PourCandidate& candidate) {
    const Pour pour = candidate.pour;
    const PourLayer& origin = layers_.at(moves - pour.count);
    PourLayer& layer = layers_.at(moves);
    int* tops = &layer.tops[layer.nodes.size() * stacks_];
    Place* places = &layer.places[layer.nodes.size() * objects_];
    const std::size_t parent = candidate.parent;
    PourNode& node = layer.nodes.emplace_back(origin.nodes[parent]);
    std::copy_n(&origin.tops[parent * stacks_], stacks_, tops);
    std::copy_n(&origin.places[parent * objects_], objects_, places);
    const Cell lifted = cells_[tops[pour.from]];
    apply(pour, node, tops[pour.from], tops[pour.to]);
    for (auto cell = cells_.end() - pour.count; cell != cells_.end(); ++cell) {
        places[digs_.indexOf(cell->key)] = {pour.to, static_cast<std::uint8_t>(cell->height - 1)};
    }
    if (lifted.unsettled == 0) {
        Cell lender = cells_[tops[pour.from]];
        lender.lent = std::min(lifted.lent + 1, maxDepth - 1);
        tops[pour.from] = static_cast<int>(cells_.size());
        cells_.push_back(lender);
    }
    layers_.steps.push_back({node.step, pour});
    node.step = static_cast<int>(layers_.steps.size()) - 1;
    return node;
}

} // namespace poppush
