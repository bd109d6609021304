#include "app/pages/compare/plan_set.h"

#include "app/render/quantities.h"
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
    return left.timeline == right.timeline && left.label == right.label && left.note == right.note &&
           left.mark == right.mark;
}

/// The continuation after the moves before `index`, or else the shortened plan.
Lane betterLane(const Timeline& timeline, const ShownReview& shown, int index,
                const ProgressSink& onProgress) {
    const CostlyMove* costly = shown.costly(index);
    Plan plan = costly != nullptr ? timeline.plan() : shown.review().shortcut->plan;
    if (costly != nullptr) {
        plan.resize(index);
        plan.insert(plan.end(), costly->continuation.begin(), costly->continuation.end());
    }
    KeptPlan kept;
    kept.label = costly != nullptr ? PlanSet::tr("Better from move %1").arg(Quantities::number(index + 1))
                                   : PlanSet::tr("Shortened");
    kept.plan = std::move(plan);
    return laneOf(kept, timeline.instance(), onProgress);
}

} // namespace

void PlanSet::setLanes(std::vector<Lane> lanes, const std::function<void()>& then) {
    if (!std::ranges::equal(lanes, wantedLanes_, isSameLane)) {
        wantedLanes_ = std::move(lanes);
        std::erase_if(reviews_, [this](const auto& entry) {
            return std::ranges::count(wantedLanes_, entry.first, &Lane::timeline) == 0;
        });
        betterTask_.abandon();
        if (const std::optional<Better> left = std::exchange(better_, std::nullopt)) {
            wantedAlignment_ = left->alignment;
        }
        rebuild(then);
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

void PlanSet::seekLane(int lane, int moves) {
    chosenPlan_ = lanes()[lane].timeline;
    player_.seek(clock().arrival(lane, moves));
    emit reviewChanged();
}

void PlanSet::setReview(const std::shared_ptr<const Timeline>& timeline,
                        std::shared_ptr<const ShownReview> review) {
    if (std::ranges::count(wantedLanes_, timeline, &Lane::timeline) > 0) {
        reviews_[timeline] = std::move(review);
        emit reviewChanged();
    }
}

const ShownReview* PlanSet::review(const std::shared_ptr<const Timeline>& timeline) const {
    const auto found = reviews_.find(timeline);
    return found != reviews_.end() ? found->second.get() : nullptr;
}

int PlanSet::chosenLane() const {
    const std::vector<int>& planned = plans_->planned;
    auto found =
        std::ranges::find(planned, chosenPlan_.lock(), [this](int lane) { return lanes()[lane].timeline; });
    if (found == planned.end()) {
        found = std::ranges::find_if(
            planned, [this](int lane) { return review(lane) != nullptr && !review(lane)->marked().empty(); });
    }
    return found != planned.end() ? *found : reference();
}

void PlanSet::playBetter(int lane, int index) {
    const Lane own = lanes()[lane];
    const std::shared_ptr<const ShownReview> shown = reviews_.at(own.timeline);
    std::vector<int> marks(lanes().size());
    std::ranges::transform(lanes(), marks.begin(), &Lane::mark);
    marks.push_back((own.mark + markShapeCount) % (2 * markShapeCount));
    const int mark = distinctMarks(marks).back(); // The plan's own shape, unless that is taken.
    const int from = shown->costly(index) != nullptr ? index : 0;
    const auto play = [this, own, lane, index, mark, from](Lane better) {
        better.mark = mark;
        better_ = {
            {own, std::move(better)}, lane, index, std::exchange(wantedAlignment_, Alignment::MoveNumber)};
        rebuild([this, from] {
            seekLane(0, from);
            player_.play();
        });
    };
    startGauged(
        betterTask_, effortToReplay(own.timeline->instance(), own.timeline->length()),
        [own, shown, index](const ProgressSink& onProgress) {
            return betterLane(*own.timeline, *shown, index, onProgress);
        },
        {}, play, [this](const QString& reason) { emit comparingFailed(reason); });
}

void PlanSet::leaveBetter(const std::function<void()>& then) {
    const Better left = *std::exchange(better_, std::nullopt);
    wantedAlignment_ = left.alignment;
    rebuild([this, then, lane = left.lane, index = left.index] {
        seekLane(lane, index + 1);
        if (then) {
            then();
        }
    });
}

void PlanSet::rebuild(const std::function<void()>& then) {
    const std::vector<Lane>& wanted = better_ ? better_->lanes : wantedLanes_;
    const Effort effort = effortToCompare(wanted);
    const bool isAwaited = effort == Effort::Great || isComparing();
    const auto compare = [lanes = wanted, alignment = wantedAlignment_, chosen = chosenReference_.lock(),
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
    const bool hasSamePlans = plans_->histories == before->histories && plans_->best == before->best &&
                              plans_->reference == before->reference;
    const std::vector<int>& planned = plans_->planned;
    emit lanesChanged();
    if (!hasSamePlans) {
        emit plansChanged();
        emit clockChanged();
        const bool keepsAPlan = std::ranges::any_of(planned, [&](int lane) {
            return std::ranges::count(before->histories, plans_->histories[lane]) > 0;
        });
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
