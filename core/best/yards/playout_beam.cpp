#include "core/best/yards/playout_beam.h"

#include <span>
#include <tuple>
#include <unordered_set>
#include <utility>

namespace poppush::yards {
namespace {

/// Measured. More moves from a bay leave less time for width.
int branchingFor(Task task) {
    return task == Task::Sort ? 10 : task == Task::Retrieve ? 16 : 6;
}

} // namespace

PlayoutBeam::PlayoutBeam(Workers& workers, Run& run)
    : workers_(workers), run_(run), start_(run.problem()), branching_(branchingFor(start_.task())),
      layer_(&run.memory()), candidates_(&run.memory()), scratch_(workers.count()) {}

PlayoutBeam::Scratch& PlayoutBeam::scratchOf(int worker) {
    if (!scratch_[worker]) {
        scratch_[worker] =
            std::make_unique<Scratch>(Scratch{start_, start_, {start_, run_}, boundFor(start_), {}});
    }
    return *scratch_[worker];
}

void PlayoutBeam::beginPass(Shape shape) {
    shape_ = shape;
    depth_ = 0;
    Playout& playout = scratchOf(0).playout;
    playout.restart(start_);
    finish(playout, shape.style);
    passLength_ = static_cast<int>(playout.moves().size());
    layer_.clear();
    layer_.emplace_back(playout.moves().begin(), playout.moves().end());
}

std::int64_t PlayoutBeam::advance() {
    const std::int64_t before = work();
    const int nodes = static_cast<int>(layer_.size());
    // Threads pay only for a layer of some size, and a narrow one is shared out by moves.
    const bool isSmall = std::int64_t{nodes} * (passLength_ - depth_) * start_.stackCount() < 2000;
    const auto forEach = [&](int count, const Workers::Task& task) {
        if (!isSmall) {
            workers_.forEach(count, task);
        }
        for (int index = 0; index < count && isSmall; ++index) {
            task(0, index);
        }
    };
    const int parts = isSmall ? 1 : std::clamp(workers_.count() / nodes, 1, branching_);
    candidates_.assign(layer_.size() * branching_, {});
    forEach(nodes * parts,
            [&](int worker, int task) { expand(scratchOf(worker), task / parts, task % parts, parts); });
    run_.countWork(nodes, std::ssize(candidates_));
    select();

    std::pmr::vector<Node> next(candidates_.size(), &run_.memory());
    forEach(static_cast<int>(next.size()),
            [&](int worker, int task) { build(scratchOf(worker), candidates_[task], next[task]); });
    layer_ = std::move(next);
    depth_ += shape_.stride;
    if (!layer_.empty() && std::ssize(layer_.front()) < passLength_) {
        passLength_ = static_cast<int>(layer_.front().size());
        run_.offerPlan({layer_.front().begin(), layer_.front().end()});
    }
    std::erase_if(layer_, [this](const Node& node) { return std::ssize(node) <= depth_; });
    return work() - before;
}

void PlayoutBeam::restore(Scratch& scratch, const Node& node) const {
    scratch.parent = start_;
    for (const Move move : std::span(node).first(depth_)) {
        scratch.parent.play(move);
    }
    scratch.otherMoves += depth_;
    run_.checkpoint();
}

/// The planned move, and then the most promising: each source's best target comes before any second best.
void PlayoutBeam::listMoves(Scratch& scratch, Move planned) const {
    const Bay& bay = scratch.parent;
    auto& moves = scratch.moves;
    const auto keepBest = [&](std::ptrdiff_t first) {
        const auto end = moves.begin() + std::min(std::ssize(moves), first + branching_);
        std::ranges::partial_sort(moves.begin() + first, end, moves.end(), {}, [](const auto& each) {
            return std::tuple(each.first, each.second.from, each.second.to);
        });
        moves.erase(end, moves.end());
    };
    moves.assign(1, {-1, planned});
    for (int from = 0; from < bay.stackCount(); ++from) {
        const auto first = std::ssize(moves);
        bool hasEmpty = false;
        for (int to = 0; to < bay.stackCount() && bay.canLift(from); ++to) {
            const bool isSecondEmpty =
                bay.height(to) == 0 && bay.room(to) == bay.deepest() && std::exchange(hasEmpty, true);
            if (to != from && bay.room(to) > 0 && !isSecondEmpty && Move{from, to} != planned) {
                moves.emplace_back(misfit(bay, bay.top(from).number, to), Move{from, to});
            }
        }
        keepBest(first);
        const bool isUrgent = bay.limit(from) == bay.next() && bay.task() != Task::Sort;
        for (auto index = first; index < std::ssize(moves); ++index) {
            // Each step of doubt weighs as much as a bad target.
            const std::int64_t doubt = (index - first) * (isUrgent ? 1 : 2) + (bay.hasBadTop(from) ? 0 : 3);
            std::int64_t& cost = moves[index].first;
            cost = std::min(cost, bay.ground() + cost / (16 * std::int64_t{bay.deepest()}));
            cost = (isUrgent ? 0 : cost) + doubt * bay.ground();
        }
    }
    keepBest(0);
    scratch.otherMoves += 4 * bay.stackCount();
}

void PlayoutBeam::expand(Scratch& scratch, int parent, int part, int parts) {
    restore(scratch, layer_[parent]);
    listMoves(scratch, layer_[parent][depth_]);
    for (int index = part; index < std::ssize(scratch.moves); index += parts) {
        candidates_[parent * branching_ + index] = judge(scratch, parent, scratch.moves[index].second);
    }
}

PlayoutBeam::Candidate PlayoutBeam::judge(Scratch& scratch, int parent, Move move) const {
    const Node& node = layer_[parent];
    Bay& child = scratch.child;
    child = scratch.parent;
    child.play(move);
    // With no effort, the bound makes only its quick checks. More would cost more than it saves.
    if (!scratch.bound->within(child, passLength_ - depth_ - 2, 0)) {
        return {};
    }
    scratch.playout.restart(child);
    finish(scratch.playout, shape_.style);
    std::span<const Move> wayOn = scratch.playout.moves();
    const bool followsParent = move == node[depth_] && node.size() <= depth_ + 1 + wayOn.size();
    if (followsParent) {
        wayOn = std::span(node).subspan(depth_ + 1);
    }
    for (const Move each : wayOn.first(std::min<std::size_t>(shape_.stride - 1, wayOn.size()))) {
        child.play(each);
    }
    return {depth_ + 1 + static_cast<int>(wayOn.size()),
            child.badCount(),
            child.hash(),
            parent,
            move,
            followsParent};
}

/// Keeps the best candidates, one for each bay.
void PlayoutBeam::select() {
    std::erase_if(candidates_, [](const Candidate& candidate) { return candidate.length == Run::noPlan; });
    std::ranges::sort(candidates_, {}, [](const Candidate& each) {
        return std::tuple(each.length, each.badCount, each.hash, each.parent, each.move.from, each.move.to);
    });
    std::pmr::monotonic_buffer_resource pool(&run_.memory());
    std::pmr::unordered_set<std::uint64_t> seen(&pool);
    int kept = 0;
    for (const Candidate& candidate : candidates_) {
        if (kept < shape_.width && seen.insert(candidate.hash).second) {
            candidates_[kept++] = candidate;
        }
    }
    candidates_.resize(kept);
}

void PlayoutBeam::build(Scratch& scratch, const Candidate& candidate, Node& node) const {
    const Node& parent = layer_[candidate.parent];
    if (candidate.followsParent) {
        node = parent;
        return;
    }
    restore(scratch, parent);
    scratch.parent.play(candidate.move);
    scratch.playout.restart(scratch.parent);
    finish(scratch.playout, shape_.style);
    node.reserve(candidate.length);
    node.assign(parent.begin(), parent.begin() + depth_);
    node.push_back(candidate.move);
    node.insert(node.end(), scratch.playout.moves().begin(), scratch.playout.moves().end());
}

std::int64_t PlayoutBeam::work() const {
    std::int64_t steps = 0;
    for (const auto& scratch : scratch_) {
        steps +=
            scratch ? 4 * scratch->playout.movesPlayed() + scratch->bound->steps() + scratch->otherMoves : 0;
    }
    return steps * start_.passNanoseconds() / 1000;
}

} // namespace poppush::yards
