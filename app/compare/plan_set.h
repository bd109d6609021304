// The plans being compared, each in a lane, and the one player that drives them all. Every plan is measured
// against a reference plan, by default the one with the fewest moves.
#pragma once

#include "app/compare/run_cost.h"
#include "app/playback/player.h"
#include "app/playback/timeline.h"
#include "core/analysis/plan_clock.h"

#include <QStringList>

#include <memory>

namespace poppush {

struct Lane {
    QString label;
    /// The legal moves only. Null for a solver that waits, runs or gave up.
    std::shared_ptr<const Timeline> timeline;
    QString note; ///< "Searching…", why there is no plan, or the first bad move.
    bool reachesGoal = false;
    RunCost cost = {};
};

/// For lines and ticks on a card.
QColor laneColour(int index, const Theme& theme = screenTheme());
/// "A", "B", "C" ..., shown wherever the lane's colour is.
QString laneLetter(int index);

/// The compared plans at one moment. It never changes, so any thread may paint it.
struct PlanSnapshot {
    std::vector<Lane> lanes;
    std::vector<int> planned;                             ///< The lanes that have a timeline.
    std::vector<std::shared_ptr<const PlanTrace>> traces; ///< Null for the others.
    QStringList lengths;                                  ///< "17 moves (+3)"; empty for the others.
    int best = -1;                                        ///< As PlanSet::best().
    Alignment alignment = Alignment::MoveNumber;
    PlanClock clock;

    [[nodiscard]] int length(int lane) const { return lanes[lane].timeline->length(); }
    /// Every object, beginning with the one that some plan moves most often.
    [[nodiscard]] std::vector<ObjectId> objectsByMoves() const;
};

class PlanSet : public QObject {
    Q_OBJECT

public:
    explicit PlanSet(QObject* parent = nullptr) : QObject(parent) {}

    /// All timelines must be of one instance. Those that were here before are not analysed again, and while
    /// one of them stays, the player keeps its place. So this is cheap to call for a changed note.
    void setLanes(std::vector<Lane> lanes);
    [[nodiscard]] const std::vector<Lane>& lanes() const { return lanes_; }
    [[nodiscard]] int laneCount() const { return static_cast<int>(lanes_.size()); }
    /// The lanes that have a timeline.
    [[nodiscard]] std::vector<int> lanesWithPlans() const;
    /// 0 without a plan.
    [[nodiscard]] int length(int lane) const;
    /// The lane must have a timeline.
    [[nodiscard]] const PlanTrace& trace(int lane) const { return *traces_[lane]; }

    /// The first of the plans that reach the goal in the fewest moves; -1 if none does.
    [[nodiscard]] int best() const;
    /// -1 if no lane has a plan.
    [[nodiscard]] int reference() const { return reference_; }
    /// Holds as long as that lane's plan is here.
    void setReference(int lane);
    [[nodiscard]] const std::vector<Difference>& differences(int lane) const { return differences_[lane]; }

    [[nodiscard]] Alignment alignment() const { return alignment_; }
    /// The longest plan keeps its position.
    void setAlignment(Alignment alignment);
    [[nodiscard]] const PlanClock& clock() const { return clock_; }
    /// Its position is the clock's time.
    [[nodiscard]] Player& player() { return player_; }
    /// Moves made in that lane.
    [[nodiscard]] double position(int lane) const { return clock_.positionAt(lane, player_.position()); }
    void seekLane(int lane, int moves) { player_.seek(clock_.arrival(lane, moves)); }

    /// Cheap while nothing changes.
    [[nodiscard]] std::shared_ptr<const PlanSnapshot> snapshot() const;

signals:
    /// Anything about the lanes, if only a note.
    void lanesChanged();
    /// The plans or the reference. Follows lanesChanged().
    void plansChanged();
    /// The plans, the reference or the alignment.
    void clockChanged();

private:
    void compareWithReference();
    void setClock();
    void resumeAt(double time);

    std::vector<Lane> lanes_;
    std::vector<std::shared_ptr<const PlanTrace>> traces_;
    std::vector<std::vector<Difference>> differences_;
    std::weak_ptr<const Timeline> chosenReference_;
    int reference_ = -1;
    Alignment alignment_ = Alignment::MoveNumber;
    PlanClock clock_;
    Player player_;
    mutable std::shared_ptr<const PlanSnapshot> snapshot_; ///< Null when out of date.
};

} // namespace poppush
