#include "core/best/refiner.h"

#include "core/best/annealing/shortening.h"

namespace poppush {
namespace {

constexpr int recipeWorkPerObject = 150;

} // namespace

Refiner::Refiner(const Instance& instance, Workers& workers, Run& run)
    : instance_(instance), workers_(workers), run_(run), annealer_(instance) {
    if (instance.stackCount() >= 3 && instance.freeSlots() > 0) {
        recipes_.emplace(instance);
        recipeWorkLeft_ = recipeWorkPerObject * instance.objectCount();
    }
}

std::int64_t Refiner::step() {
    run_.checkpoint();
    if (run_.bestLength() == 0) {
        return 1;
    }
    if (recipeWorkLeft_ > 0) {
        const std::int64_t work = recipes_->step(workers_, run_);
        recipeWorkLeft_ -= work;
        if (!recipes_->bestPlan().empty()) {
            offer(recipeWorkLeft_ > 0 ? recipes_->bestPlan() : shortened(instance_, recipes_->bestPlan()));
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
