// Keeps shortening the run's best plan, whoever found it, for as long as it is given steps. It looks for
// a better construction at first, and then anneals. Its memory is a few copies of the plan.
#pragma once

#include "core/best/annealing/annealer.h"
#include "core/best/dealing/deal_search.h"

namespace poppush {

class Refiner {
public:
    /// The run must already have a plan. All three must outlive the refiner.
    Refiner(const Instance& instance, Workers& workers, Run& run);

    /// Takes about 5 ms, and up to 0.3 s at 20,000 objects, and offers what it finds to the run. Returns its
    /// work over all workers, in about microseconds and at least 1. Work is counted, so as many workers
    /// always give the same plans.
    std::int64_t step();

private:
    void offer(const Plan& plan);

    const Instance& instance_;
    Workers& workers_;
    Run& run_;
    std::optional<DealSearch> dealSearch_;
    std::int64_t dealWorkLeft_ = 0;
    Annealer annealer_;
    int knownLength_ = Run::noPlan; ///< The shortest that the annealer has held.
};

} // namespace poppush
