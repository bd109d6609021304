#include "app/pages/compare/plan_set.h"

#include <algorithm>

namespace poppush {

void PlanSet::setLanes(std::vector<Lane> lanes) {
    const std::shared_ptr<const ComparedPlans> before = plans_;
    rebuild(std::move(lanes), alignment());
    if (plans_->traces == before->traces && plans_->best == before->best) {
        emit lanesChanged();
        return;
    }
    announcePlans();
    const bool keepsAPlan = std::ranges::any_of(plans_->planned, [&](int lane) {
        return std::ranges::count(before->traces, plans_->traces[lane]) > 0;
    });
    if (keepsAPlan) {
        resumeAt(player_.position());
    } else {
        player_.setLength(clock().length());
    }
}

void PlanSet::setReference(int lane) {
    chosenReference_ = lanes()[lane].timeline;
    rebuild(lanes(), alignment());
    announcePlans();
    resumeAt(player_.position());
}

void PlanSet::setAlignment(Alignment alignment) {
    const std::vector<int> planned = lanesWithPlans();
    const auto longest = std::ranges::max_element(planned, {}, [this](int lane) { return length(lane); });
    const int made = planned.empty() ? 0 : static_cast<int>(position(*longest));
    rebuild(lanes(), alignment);
    emit clockChanged();
    resumeAt(planned.empty() ? 0 : clock().arrival(*longest, made));
}

void PlanSet::rebuild(std::vector<Lane> lanes, Alignment alignment) {
    plans_ = std::make_shared<ComparedPlans>(std::move(lanes), alignment, chosenReference_.lock().get(),
                                             plans_.get());
}

void PlanSet::announcePlans() {
    emit lanesChanged();
    emit plansChanged();
    emit clockChanged();
}

void PlanSet::resumeAt(double time) {
    const bool wasPlaying = player_.isPlaying();
    player_.setLength(clock().length());
    player_.seek(time);
    if (wasPlaying && time < clock().length()) {
        player_.play();
    }
}

} // namespace poppush
