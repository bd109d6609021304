#include "app/files/plans/shared_plan.h"

#include <mutex>

namespace poppush {

struct SharedPlan::Shared {
    Plan moves;
    std::mutex mutex; ///< For the two below. No replay holds it, so no thread waits for another's.
    // One of each, since an edit asks about the new instance, and Undo about the old one again.
    std::optional<Instance> lastSolved;
    std::optional<Instance> lastUnsolved;
};

SharedPlan::SharedPlan(Plan moves) : shared_(std::make_shared<Shared>()) {
    shared_->moves = std::move(moves);
}

const Plan& SharedPlan::moves() const {
    return shared_->moves;
}

bool SharedPlan::reachesGoal(const Instance& instance) const {
    constexpr std::size_t fewestWorthRemembering = 50'000; // An answer holds a copy of the instance.
    if (const std::scoped_lock lock(shared_->mutex);
        shared_->lastSolved == instance || shared_->lastUnsolved == instance) {
        return shared_->lastSolved == instance;
    }
    const bool reaches = replay(instance, moves()).reachesGoal;
    if (size() >= fewestWorthRemembering) {
        const std::scoped_lock lock(shared_->mutex);
        (reaches ? shared_->lastSolved : shared_->lastUnsolved) = instance;
    }
    return reaches;
}

} // namespace poppush
