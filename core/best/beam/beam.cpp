#include "core/best/beam/beam.h"

#include "core/best/beam/beam_scout.h"

#include <deque>

namespace poppush {
namespace {

constexpr int parentsPerTask = 64;
/// Many candidates turn out to be duplicates, so a layer chooses from more than its width.
constexpr std::size_t candidatesPerPlace = 3;

class Beam {
public:
    Beam(const Problem& problem, Direction direction, int width, Workers& workers, Run& run)
        : direction_(direction), width_(width), workers_(workers), run_(run),
          origin_(direction == Direction::Forward ? problem.start : problem.goal),
          target_(problem, direction == Direction::Forward ? problem.goal : problem.start), packing_(problem),
          tree_(packing_, origin_, run), layer_(&run.memory()), candidates_(&run.memory()) {
        for (int worker = 0; worker < workers.count(); ++worker) {
            scouts_.emplace_back(problem.rules, target_, packing_, tree_, width_ * candidatesPerPlace,
                                 run.memory());
        }
        layer_.push_back({SearchTree::root, scouts_.front().evaluate(origin_)});
    }

    std::int64_t search() {
        for (int distance = 1; !layer_.empty(); ++distance) {
            gatherCandidates(run_.bestLength() - 1 - distance);
            chooseLayer(distance);
        }
        std::int64_t work = 0;
        for (const BeamScout& scout : scouts_) {
            work += scout.work();
        }
        return work;
    }

private:
    void gatherCandidates(int mostAhead) {
        const auto size = static_cast<int>(layer_.size());
        workers_.forEach((size + parentsPerTask - 1) / parentsPerTask, [&](int worker, int task) {
            const int first = task * parentsPerTask;
            const int count = std::min(parentsPerTask, size - first);
            int generated = 0;
            for (const BeamMember parent : std::span(layer_).subspan(first, count)) {
                generated += scouts_[worker].expand(parent, mostAhead);
            }
            run_.countWork(count, generated);
            run_.checkpoint();
        });
        workers_.forEach(size > parentsPerTask ? workers_.count() : 0,
                         [this](int /*worker*/, int scout) { scouts_[scout].sortCandidates(); });
        candidates_.clear();
        for (BeamScout& scout : scouts_) {
            scout.mergeInto(candidates_);
        }
    }

    /// Leaves the layer empty once it has reached the target.
    void chooseLayer(int distance) {
        constexpr std::size_t fetchAhead = 8;
        layer_.clear();
        tree_.reserve(width_);
        std::vector<Word> state(packing_.wordCount());
        for (std::size_t index = 0; index < candidates_.size() && layer_.size() < width_; ++index) {
            tree_.prefetchSlot(candidates_[std::min(index + fetchAhead, candidates_.size() - 1)].hash);
            const BeamCandidate& child = candidates_[index];
            packing_.copy(tree_.state(child.parent), state.data());
            packing_.transfer(state.data(), child.fromSlot, child.toSlot);
            const Move move{child.fromSlot / origin_.slotsPerStack(), child.toSlot / origin_.slotsPerStack()};
            const auto [node, isNew] =
                tree_.insert(state.data(), child.hash, makeLink(child.parent, distance, move));
            if (isNew && child.ahead == 0) {
                const Plan plan = tree_.planTo(node);
                run_.offerPlan(direction_ == Direction::Forward ? plan : reversed(plan));
                layer_.clear();
                return;
            }
            if (isNew) {
                layer_.push_back({node, child.ahead});
            }
        }
    }

    Direction direction_;
    std::size_t width_;
    Workers& workers_;
    Run& run_;
    const Board& origin_;
    Target target_;
    Packing packing_;
    SearchTree tree_;
    std::deque<BeamScout> scouts_;
    std::pmr::vector<BeamMember> layer_;
    std::pmr::vector<BeamCandidate> candidates_;
};

} // namespace

bool beamCanHandle(const Problem& problem) {
    return problem.objectCount <= DeadlockGraph::mostObjects;
}

std::int64_t beamSearch(const Problem& problem, Direction direction, int width, Workers& workers, Run& run) {
    return Beam(problem, direction, width, workers, run).search();
}

} // namespace poppush
