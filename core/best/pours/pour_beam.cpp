#include "core/best/pours/pour_beam.h"

#include "core/best/pours/board_builder.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace poppush {
namespace {

/// For each this much of its width, a beam has room for one more board of an outline.
constexpr int widthPerTwin = 512;

/// The top of a stack, ready to move, and the score of the board without it.
struct Lift {
    int key;
    int kind;
    Score score;
    std::uint8_t from;
    std::uint8_t count;
    bool isWhole; ///< The whole run. A part is poured only to fill a stack.
};

class Beam {
public:
    Beam(const Board& start, const Board& goal, const Rules& rules, const Weights& weights, int width,
         Run& run)
        : run_(run), disorder_(goal, rules, weights.cost), digs_(goal, rules, weights.dig),
          stacks_(goal.stackCount()), depth_(goal.slotsPerStack()), width_(width),
          jumpShare_(1 / (1 + weights.dig.credit)), layers_(depth_, &run.memory()), cells_(layers_.cells),
          builder_(start, goal, disorder_, digs_, layers_),
          seen_(std::bit_ceil(16U * width + 4096), &run.memory()) {}

    PourPass search(int limit);

private:
    std::uint64_t& markOf(const PourNode& node) { return seen_[node.hash & (seen_.size() - 1)]; }
    void build(PourLayer& layer);
    void collectLifts(const PourNode& node, const int* tops);
    void expand(PourLayer& layer, int index);
    void tryLiftsOn(int to, const PourLayer& layer, int index);
    void consider(const PourLayer& origin, int parent, Pour pour);
    void spend(int nanoseconds);

    Run& run_;
    Disorder disorder_;
    Digs digs_;
    int stacks_;
    int depth_;
    int width_;
    double jumpShare_;
    float urge_ = 1; ///< Weighs the digs more while nothing new is settled, to leave a dip in the disorder.
    int moves_ = 0;
    PourLayers layers_;
    Cells& cells_;
    BoardBuilder builder_;
    /// The hash of a board that was built, or that of a candidate plus its layer. Newer ones replace older.
    std::pmr::vector<std::uint64_t> seen_;
    std::pmr::vector<int> scratch_{&run_.memory()};
    std::vector<Lift> lifts_;
    std::vector<Lift> runs_;
    std::int64_t nanoseconds_ = 0;
    std::int64_t nextCheckpoint_ = 0;
    std::int64_t generated_ = 0;
};

PourPass Beam::search(int limit) {
    const int patience = 20 * depth_ + 50;
    PourPass pass{.plan = {}, .fewestUnsettled = builder_.objectCount()};
    for (int progressAt = 0; moves_ < limit && moves_ - progressAt < patience && !pass.plan;) {
        urge_ = std::max(1.0F, static_cast<float>(moves_ - progressAt) / (2 * depth_ + 5));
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
    pass.work = nanoseconds_ / 1000 + 1;
    return pass;
}

/// Turns the layer's best candidates into its boards.
void Beam::build(PourLayer& layer) {
    layer.trim(width_, scratch_);
    layer.nodes.clear();
    layer.tops.resize(layer.candidates.size() * stacks_);
    layer.places.resize(layer.candidates.size() * builder_.objectCount());
    for (const PourCandidate& candidate : layer.candidates) {
        const PourNode& node = builder_.build(moves_, candidate);
        markOf(node) = node.hash;
        spend(250 + builder_.objectCount() / 4);
    }
    layer.candidates.clear();
    layer.cutoff = std::numeric_limits<Score>::max();
}

void Beam::collectLifts(const PourNode& node, const int* tops) {
    const Pour last = layers_.steps[node.step].pour;
    lifts_.clear();
    runs_.clear();
    for (int from = 0; from < stacks_; ++from) {
        const Cell& top = cells_[tops[from]];
        const int longest = top.height == 0 ? 0 : std::max<int>(top.run, 1);
        Score score = node.score - top.total + (digs_.isUncovered(from) ? digs_.detour(from, depth_ - 1) : 0);
        const Cell* rest = &top;
        for (int count = 1; count <= longest; ++count) {
            rest = &cells_[rest->below];
            score -= digs_.relief(from);
            const Lift lift{top.key,
                            disorder_.kindOf(top.key),
                            score + rest->total,
                            static_cast<std::uint8_t>(from),
                            static_cast<std::uint8_t>(count),
                            count == longest};
            if (count > 1) {
                runs_.push_back(lift);
            } else if (last.count == 0 || from != last.to) {
                // An object that has just moved could have gone to its next place at once.
                lifts_.push_back(lift);
            }
        }
    }
}

void Beam::expand(PourLayer& layer, int index) {
    PourNode& node = layer.nodes[index];
    const int* tops = &layer.tops[index * stacks_];
    // To settle an object is to face the next dig. Charged in full, that would put a board off settling it.
    const int digCharge = digs_.survey(cells_, tops, &layer.places[index * builder_.objectCount()], urge_);
    double change = urge_ * (digCharge - node.digCharge);
    if (node.unsettled < node.fewestUnsettled && change > 0) {
        change = std::min<double>(change * jumpShare_, 0.75 * disorder_.leastCost());
    }
    node.score += static_cast<int>(change);
    node.digCharge = digCharge;
    node.fewestUnsettled = std::min(node.fewestUnsettled, node.unsettled);

    collectLifts(node, tops);
    for (int to = 0; to < stacks_; ++to) {
        if (cells_[tops[to]].height < depth_) {
            tryLiftsOn(to, layer, index);
        }
    }
    spend(300 + 60 * stacks_);
}

/// Most children score too much by the quick parts of their cost alone.
void Beam::tryLiftsOn(int to, const PourLayer& layer, int index) {
    const Cell top = cells_[layer.tops[index * stacks_ + to]];
    const int room = depth_ - top.height;
    const Disorder::Quote quote = disorder_.quote(top);
    const int wanted = disorder_.wantedOn(top, to);
    const int burden = digs_.burden(to);
    const Score& cutoff = layers_.at(moves_ + 1).cutoff;
    for (const Lift& lift : lifts_) {
        const Score least = lift.score + quote.costOf(lift.key) + burden;
        if ((lift.kind == wanted ||
             (least < cutoff && least + disorder_.surcharge(top, to, lift.key) < cutoff)) &&
            lift.from != to) {
            consider(layer, index, {lift.from, static_cast<std::uint8_t>(to), 1});
        }
    }
    for (const Lift& lift : runs_) {
        if (lift.count == room || (lift.count < room && lift.isWhole)) {
            const Score least = lift.score + quote.costOf(lift.key) + lift.count * burden +
                                (lift.count - 1) * disorder_.leastCost();
            if ((lift.kind == wanted ||
                 least + disorder_.surcharge(top, to, lift.key) < layers_.at(moves_ + lift.count).cutoff) &&
                lift.from != to) {
                consider(layer, index, {lift.from, static_cast<std::uint8_t>(to), lift.count});
            }
        }
    }
    generated_ += std::ssize(lifts_);
    spend(25 + 6 * static_cast<int>(lifts_.size()));
}

void Beam::consider(const PourLayer& origin, int parent, Pour pour) {
    nanoseconds_ += 90 + 30 * pour.count;
    PourNode node = origin.nodes[parent];
    int source = origin.tops[parent * stacks_ + pour.from];
    int target = origin.tops[parent * stacks_ + pour.to];
    const int height = cells_[target].height;
    builder_.apply(pour, node, source, target);
    const bool settles = cells_[cells_.size() - pour.count].unsettled == 0;
    cells_.resize(cells_.size() - pour.count);
    Score score = node.score + pour.count * (digs_.burden(pour.to) - digs_.relief(pour.from));
    score += digs_.isUncovered(pour.from) && !settles ? digs_.detour(pour.from, height) : 0;
    score = node.unsettled == 0 ? std::numeric_limits<Score>::min() : score;

    PourLayer& layer = layers_.at(moves_ + pour.count);
    const std::uint64_t offered = node.hash + moves_ + pour.count;
    if (score >= layer.cutoff || markOf(node) == node.hash || markOf(node) == offered) {
        return;
    }
    markOf(node) = offered;
    const auto outline =
        static_cast<std::uint32_t>(node.outline + (node.hash >> 48) * (1 + width_ / widthPerTwin) / 65536);
    layer.candidates.push_back({score, parent, outline, pour});
    if (std::ssize(layer.candidates) > 2 * width_) {
        layer.trim(width_, scratch_);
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
    const std::int64_t layers = std::bit_ceil(std::min(problem.goal.slotsPerStack(), longestPour) + 1U);
    return layers * (4 * problem.objectCount + 8 * problem.goal.stackCount() + 800) + 2048;
}

PourPass pourBeam(const Board& start, const Board& goal, const Rules& rules, const Weights& weights,
                  int width, int limit, Run& run) {
    return Beam(start, goal, rules, weights, width, run).search(limit);
}

} // namespace poppush
