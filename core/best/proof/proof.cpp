#include "core/best/proof/proof.h"

#include <cmath>

namespace poppush {
namespace {

/// Enough to keep the threads busy, and few enough that room for all of them is little memory.
constexpr int blocksPerWorker = 64;
constexpr int proofOriginStepLimit = 20000;

} // namespace

bool Proof::canHandle(const Problem& problem) {
    return problem.objectCount <= DeadlockGraph::mostObjects &&
           problem.start.slotCount() <= ProofFrontier::mostSlots;
}

Proof::Proof(const Problem& problem, Workers& workers, Run& run)
    : workers_(workers), run_(run), packing_(problem),
      targets_{Target(problem, problem.goal), Target(problem, problem.start)},
      sides_{ProofSide(packing_, problem.start, run), ProofSide(packing_, problem.goal, run)} {
    for (int worker = 0; worker < workers.count(); ++worker) {
        proofWorkers_.emplace_back(problem, packing_, targets_, sides_, run);
    }
    DeadlockGraph toGoal(targets_.forward, proofOriginStepLimit);
    DeadlockGraph toStart(targets_.backward, proofOriginStepLimit);
    const BothWays<int> ahead{toGoal.evaluate(problem.start), toStart.evaluate(problem.goal)};
    gaveUp_ = toGoal.search().gaveUp() || toStart.search().gaveUp();
    if (!gaveUp_) {
        for (const Direction side : {Direction::Forward, Direction::Backward}) {
            proofWorkers_.front().expandOrigin({side, {ahead[side], 0}, ahead[opposite(side)]}, ahead[side]);
        }
    }
}

bool Proof::isOver() const {
    return run_.isProven() || gaveUp_ || std::ranges::any_of(proofWorkers_, &ProofWorker::gaveUp);
}

int Proof::levelOf(Direction side) const {
    return sides_[side].frontier.empty() ? 2 * run_.bestLength() : sides_[side].frontier.leastKey().level;
}

void Proof::beginLevel() {
    for (const Direction side : {Direction::Forward, Direction::Backward}) {
        sides_[side].frontier.dropAbove(2 * (run_.bestLength() - 1) - levelOf(opposite(side)));
    }
    direction_ = sides_.backward.frontier.sizeOfLeastLevel() < sides_.forward.frontier.sizeOfLeastLevel()
                     ? Direction::Backward
                     : Direction::Forward;
    level_ = levelOf(direction_);
    workBeforeLevel_.push_back(work());
}

void Proof::runRound() {
    if (levelOf(direction_) != level_) {
        beginLevel();
    }
    run_.raiseLowerBound((levelOf(Direction::Forward) + levelOf(Direction::Backward) + 1) / 2);
    if (run_.isProven()) {
        return;
    }

    ProofSide& side = sides_[direction_];
    const ProofRound round{direction_, side.frontier.leastKey(), levelOf(opposite(direction_))};
    const std::vector<ProofFrontier::Block*> blocks =
        side.frontier.takeLeast(blocksPerWorker * workers_.count());
    side.farthest = std::max(side.farthest, round.key.distance);
    side.tree.reserve(blocks.size() * (ProofFrontier::Block::capacity + ProofWorker::claimSize));
    workers_.forEach(static_cast<int>(blocks.size()), [&](int worker, int task) {
        if (!run_.isProven()) {
            proofWorkers_[worker].close(round, *blocks[task]);
        }
        side.frontier.giveBack(blocks[task]);
    });
    for (ProofWorker& worker : proofWorkers_) {
        worker.endRound(round);
    }
    run_.setSize(sides_.forward.frontier.size() + sides_.backward.frontier.size(),
                 std::int64_t{sides_.forward.tree.size()} + sides_.backward.tree.size());
}

std::int64_t Proof::work() const {
    std::int64_t total = 0;
    for (const ProofWorker& worker : proofWorkers_) {
        total += worker.work();
    }
    return total;
}

double Proof::expectedWork() const {
    constexpr std::size_t levelsCompared = 4;
    const std::size_t known = workBeforeLevel_.size();
    if (known <= levelsCompared) {
        return static_cast<double>(work());
    }
    const auto latest = static_cast<double>(workBeforeLevel_.back());
    const double growth = std::pow(latest / static_cast<double>(workBeforeLevel_[known - 1 - levelsCompared]),
                                   1.0 / levelsCompared);
    const int levelsLeft =
        2 * run_.bestLength() - 1 - levelOf(Direction::Forward) - levelOf(Direction::Backward);
    return latest * std::pow(growth, levelsLeft);
}

} // namespace poppush
