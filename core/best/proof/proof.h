// The search that proves a plan shortest, or finds a shorter one: bidirectional, in the manner of BAE*.
//
// A state's level on one side is 2g + ahead - behind: g is its distance from that side's origin, and the
// other two are the deadlock heuristic toward the far end and back toward the origin. The heuristic is
// consistent, so the level never falls along a move. On a shortest plan, of length C, a state's levels on
// the two sides add up to exactly 2C. So once the sides have closed all states below the levels P and Q
// without meeting, no plan is shorter than (P + Q) / 2.
//
// Each step is a round: some of the children with one level and one distance, shared among the threads.
// The other side stands still meanwhile, so it can be read without a lock.
#pragma once

#include "core/best/proof/proof_worker.h"
#include "core/runtime/workers.h"

namespace poppush {

class Proof {
public:
    static bool canHandle(const Problem& problem);

    /// The run must already have a plan. All arguments must outlive the proof.
    Proof(const Problem& problem, Workers& workers, Run& run);

    /// Whether the best plan is proven, or the heuristic has become too costly to go on.
    [[nodiscard]] bool isOver() const;
    void runRound();

    /// So far, in counted microseconds.
    [[nodiscard]] std::int64_t work() const;
    /// A guess at the work that proving the present plan takes in all, from how the levels have grown.
    [[nodiscard]] double expectedWork() const;

private:
    [[nodiscard]] int levelOf(Direction side) const;
    void beginLevel();

    Workers& workers_;
    Run& run_;
    Packing packing_;
    BothWays<Target> targets_;
    BothWays<ProofSide> sides_;
    std::deque<ProofWorker> proofWorkers_;
    Direction direction_ = Direction::Forward;
    int level_ = -1;
    std::vector<std::int64_t> workBeforeLevel_;
    bool gaveUp_ = false;
};

} // namespace poppush
