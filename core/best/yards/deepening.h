// The proof for yards: depth-first search for a plan as short as the lower bound, which rises by one with
// each round that finds none.
#pragma once

#include "core/best/yards/visit_table.h"
#include "core/runtime/run.h"
#include "core/runtime/workers.h"

#include <memory>
#include <mutex>

namespace poppush::yards {

class Deepening {
public:
    /// The run has a plan. Both it and the workers must outlive this.
    Deepening(Workers& workers, Run& run);
    ~Deepening();

    /// Searches on for about `work` counted microseconds on each thread, and returns how many it took in all.
    std::int64_t advance(std::int64_t work);
    /// About what it takes to judge all moves from one bay, which it does without a pause.
    [[nodiscard]] std::int64_t expansionWork() const;
    /// A guess at how many times the work so far it takes to prove the run's plan.
    [[nodiscard]] double timesMoreWork() const;

private:
    class Walker;

    /// The ways that begin with some moves have ranks from `first`, and below `first + count`.
    struct Ranks {
        std::uint64_t first;
        std::uint64_t count;
    };

    /// A part of the round that no thread has begun.
    struct Branch {
        Plan moves;
        Ranks ranks;
    };

    void beginRound();
    [[nodiscard]] bool isRoundOver() const;

    Workers& workers_;
    Run& run_;
    Bay start_;
    VisitTable visits_;
    std::vector<std::unique_ptr<Walker>> walkers_;
    int length_ = -1; ///< Of the plan that this round looks for.
    std::int64_t work_ = 0;
    std::atomic<std::int64_t> expanded_ = 0;
    std::atomic<std::int64_t> nanosecondsLeft_ = 0; ///< Counted ones, of this call to advance().
    std::mutex mutex_;
    std::vector<Branch> branches_;
};

} // namespace poppush::yards
