#include "app/pages/compare/plan_set.h"

#include "app/session/gauged_work.h"

#include <algorithm>
#include <utility>

namespace poppush {
namespace {

Effort effortToCompare(const std::vector<Lane>& lanes) {
    qint64 moves = 0;
    for (const Lane& lane : lanes) {
        moves += lane.timeline ? lane.timeline->length() : 0;
    }
    return moves <= 50'000 ? Effort::Slight : Effort::Great;
}

bool isSameLane(const Lane& left, const Lane& right) {
    return left.timeline == right.timeline && left.label == right.label && left.note == right.note;
}

} // namespace

void PlanSet::setLanes(std::vector<Lane> lanes) {
    if (!std::ranges::equal(lanes, wantedLanes_, isSameLane)) {
        wantedLanes_ = std::move(lanes);
        rebuild();
    }
}

void PlanSet::setReference(int lane) {
    chosenReference_ = lanes()[lane].timeline;
    rebuild();
}

void PlanSet::setAlignment(Alignment alignment, const std::function<void()>& then) {
    wantedAlignment_ = alignment;
    rebuild(then);
}

void PlanSet::rebuild(const std::function<void()>& then) {
    const Effort effort = effortToCompare(wantedLanes_);
    const bool isAwaited = effort == Effort::Great || isComparing();
    const auto compare = [lanes = wantedLanes_, alignment = wantedAlignment_,
                          chosen = chosenReference_.lock(),
                          earlier = plans_](const ProgressSink& onProgress) {
        return std::make_shared<const ComparedPlans>(lanes, alignment, chosen.get(), earlier.get(),
                                                     onProgress);
    };
    const auto finish = [this, then, isAwaited](std::shared_ptr<const ComparedPlans> plans) {
        show(std::move(plans));
        if (then) {
            then();
        }
        if (isAwaited) {
            emit comparingEnded();
        }
    };
    const auto fail = [this](const QString& reason) {
        emit comparingFailed(reason);
        emit comparingEnded();
    };
    const auto tell = [this](double share) { emit comparingProgressed(share); };
    startGauged(task_, effort, compare, tell, finish, fail);
    if (effort == Effort::Great) {
        tell(0);
    }
}

void PlanSet::show(std::shared_ptr<const ComparedPlans> plans) {
    const std::shared_ptr<const ComparedPlans> before = std::exchange(plans_, std::move(plans));
    const bool hasSamePlans = plans_->traces == before->traces && plans_->best == before->best &&
                              plans_->reference == before->reference;
    const std::vector<int>& planned = plans_->planned;
    emit lanesChanged();
    if (!hasSamePlans) {
        emit plansChanged();
        emit clockChanged();
        const bool keepsAPlan = std::ranges::any_of(
            planned, [&](int lane) { return std::ranges::count(before->traces, plans_->traces[lane]) > 0; });
        keepsAPlan ? resumeAt(player_.position()) : player_.setLength(clock().length());
    } else if (alignment() != before->alignment) {
        const auto longest = std::ranges::max_element(planned, {}, [this](int lane) { return length(lane); });
        const int made =
            planned.empty() ? 0 : static_cast<int>(before->clock.positionAt(*longest, player_.position()));
        emit clockChanged();
        resumeAt(planned.empty() ? 0 : clock().arrival(*longest, made));
    }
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
