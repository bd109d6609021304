#include "core/pours/pour_beam.h"

#include "core/pours/digs.h"
#include "core/pours/disorder.h"
#include "core/pours/layers.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace poppush {
namespace {

int longestPourAt(int depth) { return std::min(depth, 15); }

/// The top of a stack, ready to move, and the score of the board without it.
struct Lift {
    int key;
    int score;
    std::uint8_t from;
    std::uint8_t count;
    bool isUncovered;
};

class Beam {
public:
    Beam(const Board& goal, Match match, const Weights& weights, int width, Run& run)
        : run_(run), disorder_(goal, match, weights.cost), digs_(goal, match, weights.dig),
          stacks_(goal.stackCount()), depth_(goal.capacity()), width_(width),
          jumpShare_(1 / (1 + weights.dig.credit)), layers_(longestPourAt(depth_), &run.memory()),
          cells_(layers_.cells), seen_(std::bit_ceil(16U * width + 4096), &run.memory()) {}

    void begin(const Board& start, const Board& goal);
    PourPass search(int limit);

private:
    [[nodiscard]] std::uint64_t hashOf(int stack, const Cell& cell) const;
    std::uint64_t& markOf(const PourNode& node) { return seen_[node.hash & (seen_.size() - 1)]; }
    void apply(Pour pour, PourNode& node, int& source, int& target);
    void build(PourLayer& layer);
    void collectLifts(const PourNode& node, const int* tops);
    void expand(PourLayer& layer, int index);
    void consider(const PourLayer& origin, int parent, Pour pour);
    void spend(int nanoseconds);

    Run& run_;
    Disorder disorder_;
    Digs digs_;
    int stacks_;
    int depth_;
    int objects_ = 0;
    int width_;
    double jumpShare_;
    int moves_ = 0;
    PourLayers layers_;
    Cells& cells_;
    /// The hash of a board that was built, or that of a candidate plus its layer. Newer ones replace older.
    std::pmr::vector<std::uint64_t> seen_;
    std::vector<Lift> lifts_;
    std::int64_t nanoseconds_ = 0;
    std::int64_t nextCheckpoint_ = 0;
    std::int64_t generated_ = 0;
};

void Beam::begin(const Board& start, const Board& goal) {
    // Objects that share a label take its keys in turn.
    std::vector<int> nextKeys(maxObjects + 1);
    for (int stack = 0; stack < stacks_; ++stack) {
        objects_ += goal.height(stack);
        for (int height = goal.height(stack) - 1; height >= 0; --height) {
            nextKeys[goal.at(stack, height)] = Keys(depth_).of(stack, height);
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
            layer.places[digs_.indexOf(key)] = {static_cast<std::uint8_t>(stack), static_cast<std::uint8_t>(height)};
        }
        layer.tops.push_back(static_cast<int>(cells_.size()) - 1);
        root.unsettled += cells_.back().unsettled;
    }
}

PourPass Beam::search(int limit) {
    const int patience = 12 * depth_ + 30;
    PourPass pass{.plan = {}, .fewestUnsettled = objects_};
    for (int progressAt = 0; moves_ < limit && moves_ - progressAt < patience && !pass.plan;) {
        PourLayer& layer = layers_.at(moves_);
        for (int index = 0; index < std::ssize(layer.nodes); ++index) {
            const PourNode& node = layer.nodes[index];
            if (node.unsettled < pass.fewestUnsettled) {
                pass.fewestUnsettled = node.unsettled;
                progressAt = moves_;
            }
            if (node.unsettled == 0) {
                pass.plan = layers_.planTo(node);
                break;
            }
            expand(layer, index);
        }
        run_.countWork(std::ssize(layer.nodes), std::exchange(generated_, 0));
        run_.setSize(std::ssize(layer.nodes), std::ssize(layers_.steps));
        layers_.collectGarbage();
        build(layers_.at(++moves_));
    }
    pass.layers = moves_;
    pass.work = nanoseconds_ / 1000 + 1;
    return pass;
}

std::uint64_t Beam::hashOf(int stack, const Cell& cell) const {
    const std::uint64_t kind = disorder_.kindOf(cell.key);
    std::uint64_t value = (kind << 20 | cell.height << 8 | stack) * 0x9e3779b97f4a7c15;
    value = (value ^ value >> 32) * 0xd6e8feb86659fd93;
    return value ^ value >> 32;
}

/// Adds the cells of the poured objects, and changes the node and the two tops to match.
void Beam::apply(Pour pour, PourNode& node, int& source, int& target) {
    node.score -= cells_[source].total + cells_[target].total;
    node.unsettled -= cells_[source].unsettled + cells_[target].unsettled;
    for (int left = pour.count; left > 0; --left) {
        node.hash ^= hashOf(pour.from, cells_[source]);
        cells_.push_back(disorder_.place(cells_, target, pour.to, cells_[source].key));
        node.hash ^= hashOf(pour.to, cells_.back());
        source = cells_[source].below;
        target = static_cast<int>(cells_.size()) - 1;
    }
    node.score += cells_[source].total + cells_[target].total;
    node.unsettled += cells_[source].unsettled + cells_[target].unsettled;
}

/// Turns the layer's best candidates into its boards.
void Beam::build(PourLayer& layer) {
    layer.trim(width_);
    layer.nodes.clear();
    layer.tops.resize(layer.candidates.size() * stacks_);
    layer.places.resize(layer.candidates.size() * objects_);
    int* tops = layer.tops.data();
    Place* places = layer.places.data();
    for (const auto& [score, parent, pour] : layer.candidates) {
        const PourLayer& origin = layers_.at(moves_ - pour.count);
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
            lender.lent = static_cast<std::int16_t>(lifted.lent + 1);
            tops[pour.from] = static_cast<int>(cells_.size());
            cells_.push_back(lender);
        }
        layers_.steps.push_back({node.step, pour});
        node.step = static_cast<int>(layers_.steps.size()) - 1;
        markOf(node) = node.hash;
        tops += stacks_;
        places += objects_;
        spend(200 + objects_ / 4);
    }
    layer.candidates.clear();
    layer.cutoff = std::numeric_limits<int>::max();
}

void Beam::collectLifts(const PourNode& node, const int* tops) {
    const Pour last = layers_.steps[node.step].pour;
    lifts_.clear();
    for (int from = 0; from < stacks_; ++from) {
        const Cell& top = cells_[tops[from]];
        const auto add = [&](int count) {
            const Cell* rest = &top;
            for (int left = count; left > 0; --left) {
                rest = &cells_[rest->below];
            }
            const int score = node.score - top.total + rest->total - count * digs_.relief(from);
            lifts_.push_back({top.key, score, static_cast<std::uint8_t>(from), static_cast<std::uint8_t>(count),
                              digs_.isUncovered(from)});
        };
        // An object that has just moved could have gone to its next place at once.
        if (top.height > 0 && (last.count == 0 || from != last.to)) {
            add(1);
        }
        if (top.run > 1) {
            add(std::min<int>(top.run, longestPourAt(depth_)));
        }
    }
}

void Beam::expand(PourLayer& layer, int index) {
    PourNode& node = layer.nodes[index];
    const int* tops = &layer.tops[index * stacks_];
    // To settle an object is to face the next dig. Charged in full, that would put a board off settling it.
    const int digCharge = digs_.survey(cells_, tops, &layer.places[index * objects_]);
    double change = digCharge - node.digCharge;
    if (node.unsettled < node.fewestUnsettled && change > 0) {
        change = std::min<double>(change * jumpShare_, 0.75 * disorder_.leastCost());
    }
    node.score += static_cast<int>(change);
    node.digCharge = digCharge;
    node.fewestUnsettled = std::min(node.fewestUnsettled, node.unsettled);

    collectLifts(node, tops);
    for (int to = 0; to < stacks_; ++to) {
        const Cell top = cells_[tops[to]];
        const int room = depth_ - top.height;
        if (room == 0) {
            continue;
        }
        const Disorder::Quote quote = disorder_.quote(top);
        const int wanted = disorder_.wantedOn(top, to);
        const int leastCost = disorder_.leastCost();
        const int burden = digs_.burden(to);
        for (const Lift& lift : lifts_) {
            const Pour pour{lift.from, static_cast<std::uint8_t>(to), lift.count};
            if (disorder_.kindOf(lift.key) != wanted) {
                int least = lift.score + quote.costOf(lift.key) + lift.count * (burden + leastCost) - leastCost;
                least += lift.isUncovered ? digs_.detour(pour) : 0;
                const int cutoff = layers_.at(moves_ + lift.count).cutoff;
                if (least >= cutoff || least + disorder_.surcharge(top, to, lift.key) >= cutoff) {
                    continue;
                }
            }
            if (lift.count <= room && lift.from != to) {
                consider(layer, index, pour);
            }
        }
        generated_ += std::ssize(lifts_);
        spend(20 + 5 * static_cast<int>(lifts_.size()));
    }
    spend(45 * stacks_);
}

void Beam::consider(const PourLayer& origin, int parent, Pour pour) {
    nanoseconds_ += 60 + 25 * pour.count;
    PourNode node = origin.nodes[parent];
    int source = origin.tops[parent * stacks_ + pour.from];
    int target = origin.tops[parent * stacks_ + pour.to];
    apply(pour, node, source, target);
    const bool settles = cells_[cells_.size() - pour.count].unsettled == 0;
    cells_.resize(cells_.size() - pour.count);
    int score = node.score + pour.count * (digs_.burden(pour.to) - digs_.relief(pour.from));
    score += digs_.isUncovered(pour.from) && !settles ? digs_.detour(pour) : 0;
    score = node.unsettled == 0 ? std::numeric_limits<int>::min() : score;

    PourLayer& layer = layers_.at(moves_ + pour.count);
    const std::uint64_t offered = node.hash + moves_ + pour.count;
    if (score >= layer.cutoff || markOf(node) == node.hash || markOf(node) == offered) {
        return;
    }
    markOf(node) = offered;
    layer.candidates.push_back({score, parent, pour});
    if (std::ssize(layer.candidates) >= 2 * width_) {
        layer.trim(width_);
    }
}

void Beam::spend(int nanoseconds) {
    nanoseconds_ += nanoseconds;
    if (nanoseconds_ >= nextCheckpoint_) {
        nextCheckpoint_ = nanoseconds_ + 1'000'000;
        run_.checkpoint();
    }
}

} // namespace

std::int64_t pourBytesPerWidth(const Problem& problem) {
    const std::int64_t layers = std::bit_ceil(longestPourAt(problem.goal.capacity()) + 1U);
    return layers * (4 * problem.objectCount + 8 * problem.goal.stackCount() + 800) + 2048;
}

PourPass pourBeam(const Board& start, const Board& goal, Match match, const Weights& weights, int width,
                  int limit, Run& run) {
    Beam beam(goal, match, weights, width, run);
    beam.begin(start, goal);
    return beam.search(limit);
}

} // namespace poppush
