#include "core/best/refiner.h"

#include "core/best/annealing/rerouter.h"

namespace poppush {
namespace {

constexpr int dealWorkPerObject = 150;

} // namespace

Refiner::Refiner(const Instance& instance, Workers& workers, Run& run)
    : instance_(instance), workers_(workers), run_(run), annealer_(instance) {
    if (run.rules().offers({Property::EqualDepths}) && instance.stackCount() >= 3 &&
        instance.freeSlots() > 0) {
        dealSearch_.emplace(instance);
        dealWorkLeft_ = dealWorkPerObject * instance.objectCount();
    }
}

std::int64_t Refiner::step() {
    run_.checkpoint();
    if (run_.bestLength() == 0) {
        return 1;
    }
    if (dealWorkLeft_ > 0) {
        const std::int64_t work = dealSearch_->step(workers_, run_);
        dealWorkLeft_ -= work;
        if (!dealSearch_->bestPlan().empty()) {
            offer(dealWorkLeft_ > 0 ? dealSearch_->bestPlan()
                                    : shortened(instance_, dealSearch_->bestPlan()));
        }
        return work;
    }
    if (run_.bestLength() < knownLength_) {
        annealer_.adopt(run_.bestPlan());
        knownLength_ = static_cast<int>(annealer_.plan().size());
    }
    const std::int64_t work = annealer_.step(workers_, run_);
    knownLength_ = std::min(knownLength_, static_cast<int>(annealer_.plan().size()));
    offer(annealer_.plan());
    return work;
}

void Refiner::offer(const Plan& plan) {
    if (std::ssize(plan) < run_.bestLength()) {
        run_.offerPlan(plan);
    }
}

} // namespace poppush
