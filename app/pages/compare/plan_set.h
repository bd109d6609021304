// The plans being compared as they stand now, and the one player that drives them all. Long plans are
// compared in the background: a change then takes effect when that is done, and until then all stays as it
// was.
#pragma once

#include "app/render/comparison/compared_plans.h"
#include "app/render/comparison/shown_review.h"
#include "app/session/task.h"
#include "app/widgets/player.h"

#include <map>

namespace poppush {

class PlanSet : public QObject {
    Q_OBJECT

public:
    explicit PlanSet(QObject* parent = nullptr) : QObject(parent) {}

    /// Each change makes a new one.
    [[nodiscard]] const std::shared_ptr<const ComparedPlans>& snapshot() const { return plans_; }

    [[nodiscard]] bool isComparing() const { return task_.isRunning(); }

    /// All timelines must be of one instance. While one of them stays, the player keeps its place.
    /// `then` is as for setAlignment(), unless the lanes are the same.
    void setLanes(std::vector<Lane> lanes, const std::function<void()>& then = {});
    [[nodiscard]] const std::vector<Lane>& lanes() const { return plans_->lanes; }
    [[nodiscard]] int laneCount() const { return static_cast<int>(lanes().size()); }
    [[nodiscard]] std::vector<int> lanesWithPlans() const { return plans_->planned; }
    [[nodiscard]] int length(int lane) const { return plans_->length(lane); }
    [[nodiscard]] const PlanHistory& history(int lane) const { return *plans_->histories[lane]; }

    [[nodiscard]] int best() const { return plans_->best; }
    [[nodiscard]] int reference() const { return plans_->reference; }
    /// Holds as long as that lane's plan is here.
    void setReference(int lane);
    [[nodiscard]] const std::vector<Difference>& differences(int lane) const {
        return plans_->differences[lane];
    }

    [[nodiscard]] Alignment alignment() const { return plans_->alignment; }
    /// The longest plan keeps its position. `then` is called once it holds, unless another change comes
    /// first.
    void setAlignment(Alignment alignment, const std::function<void()>& then = {});
    [[nodiscard]] const PlanClock& clock() const { return plans_->clock; }
    /// Its position is the clock's time.
    [[nodiscard]] Player& player() { return player_; }
    /// Moves made in that lane.
    [[nodiscard]] double position(int lane) const { return clock().positionAt(lane, player_.position()); }
    /// Also chooses the lane.
    void seekLane(int lane, int moves);

    /// It lasts as long as the timeline is among the lanes.
    void setReview(const std::shared_ptr<const Timeline>& timeline,
                   std::shared_ptr<const ShownReview> review);
    /// Null if there is none yet.
    [[nodiscard]] const ShownReview* review(const std::shared_ptr<const Timeline>& timeline) const;
    [[nodiscard]] const ShownReview* review(int lane) const { return review(lanes()[lane].timeline); }
    /// The one last sought in, or else the first with a marked move, or else the reference.
    [[nodiscard]] int chosenLane() const;

    /// Shows just that lane and, beside it, the better plan for one of its marked moves, and plays them.
    void playBetter(int lane, int index);
    [[nodiscard]] bool showsBetter() const { return better_.has_value(); }
    /// Goes back to all lanes and to that move, and then calls `then`.
    void leaveBetter(const std::function<void()>& then = {});

signals:
    /// Anything about the lanes, if only a note.
    void lanesChanged();
    /// The plans or the reference. Follows lanesChanged().
    void plansChanged();
    /// The plans, the reference or the alignment.
    void clockChanged();
    /// A review, or the chosen lane.
    void reviewChanged();
    /// Comes last, once a change that was made in the background has taken effect or is given up.
    void comparingEnded();
    void comparingProgressed(double share);
    void comparingFailed(const QString& reason);

private:
    struct Better {
        std::vector<Lane> lanes;
        int lane = 0; ///< This and the rest are what to go back to.
        int index = 0;
        Alignment alignment = Alignment::MoveNumber;
    };

    void rebuild(const std::function<void()>& then = {});
    void show(std::shared_ptr<const ComparedPlans> plans);
    void resumeAt(double time);

    std::shared_ptr<const ComparedPlans> plans_ = std::make_shared<ComparedPlans>();
    std::weak_ptr<const Timeline> chosenReference_;
    std::vector<Lane> wantedLanes_;
    Alignment wantedAlignment_ = Alignment::MoveNumber;
    std::map<std::shared_ptr<const Timeline>, std::shared_ptr<const ShownReview>> reviews_;
    std::weak_ptr<const Timeline> chosenPlan_;
    std::optional<Better> better_;
    Player player_;
    Task task_;
    Task betterTask_;
};

} // namespace poppush
