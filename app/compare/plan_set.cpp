#include "app/compare/plan_set.h"

#include "app/compare/plan_words.h"

#include <algorithm>
#include <numeric>

namespace poppush {
namespace {

std::shared_ptr<const PlanTrace> traceOf(const Timeline& timeline) {
    Plan plan(timeline.length());
    for (int index = 0; index < timeline.length(); ++index) {
        plan[index] = timeline.step(index).move;
    }
    return std::make_shared<PlanTrace>(tracePlan(timeline.instance(), plan));
}

} // namespace

QColor laneColour(int index, const Theme& theme) {
    const QColor& hue = theme.hues[index % theme.hues.size()];
    const bool isLostInTheDark = hue.lightness() > theme.card.lightness() && contrast(hue, theme.card) < 3;
    return isLostInTheDark ? hue.lighter(150) : hue;
}

QString laneLetter(int index) {
    constexpr int letters = 26;
    return (index < letters ? QString() : laneLetter(index / letters - 1)) + QChar('A' + index % letters);
}

std::vector<ObjectId> PlanSnapshot::objectsByMoves() const {
    std::vector<std::size_t> most(planned.empty() ? 0 : traces[planned.front()]->movesOf.size());
    for (const int lane : planned) {
        std::ranges::transform(
            most, traces[lane]->movesOf, most.begin(),
            [](std::size_t count, const auto& moves) { return std::max(count, moves.size()); });
    }
    std::vector<ObjectId> objects(most.size());
    std::iota(objects.begin(), objects.end(), 0);
    std::ranges::stable_sort(objects, std::greater(), [&most](ObjectId object) { return most[object]; });
    return objects;
}

void PlanSet::setLanes(std::vector<Lane> lanes) {
    const bool hasSamePlans = std::ranges::equal(lanes, lanes_, [](const Lane& one, const Lane& other) {
        return one.timeline == other.timeline && one.reachesGoal == other.reachesGoal;
    });
    const std::vector<Lane> before = std::exchange(lanes_, std::move(lanes));
    snapshot_.reset();
    if (hasSamePlans) {
        emit lanesChanged();
        return;
    }
    const auto tracesBefore = std::exchange(traces_, decltype(traces_)(lanes_.size()));
    bool keepsAPlan = false;
    for (const int lane : lanesWithPlans()) {
        const auto old = std::ranges::find(before, lanes_[lane].timeline, &Lane::timeline);
        keepsAPlan = keepsAPlan || old != before.end();
        traces_[lane] =
            old != before.end() ? tracesBefore[old - before.begin()] : traceOf(*lanes_[lane].timeline);
    }
    compareWithReference();
    if (keepsAPlan) {
        resumeAt(player_.position());
    } else {
        player_.setLength(clock_.length());
    }
}

std::vector<int> PlanSet::lanesWithPlans() const {
    std::vector<int> found;
    for (int lane = 0; lane < laneCount(); ++lane) {
        if (lanes_[lane].timeline) {
            found.push_back(lane);
        }
    }
    return found;
}

int PlanSet::length(int lane) const {
    return lanes_[lane].timeline ? lanes_[lane].timeline->length() : 0;
}

int PlanSet::best() const {
    int best = -1;
    for (const int lane : lanesWithPlans()) {
        if (lanes_[lane].reachesGoal && (best < 0 || length(lane) < length(best))) {
            best = lane;
        }
    }
    return best;
}

void PlanSet::setReference(int lane) {
    chosenReference_ = lanes_[lane].timeline;
    compareWithReference();
    resumeAt(player_.position());
}

void PlanSet::setAlignment(Alignment alignment) {
    const std::vector<int> planned = lanesWithPlans();
    const auto longest = std::ranges::max_element(planned, {}, [this](int lane) { return length(lane); });
    const int made = planned.empty() ? 0 : static_cast<int>(position(*longest));
    alignment_ = alignment;
    setClock();
    emit clockChanged();
    resumeAt(planned.empty() ? 0 : clock_.arrival(*longest, made));
}

void PlanSet::compareWithReference() {
    const std::vector<int> planned = lanesWithPlans();
    reference_ = best() < 0 && !planned.empty() ? planned.front() : best();
    for (const int lane : planned) {
        if (lanes_[lane].timeline == chosenReference_.lock()) {
            reference_ = lane;
        }
    }
    differences_.assign(lanes_.size(), {});
    for (const int lane : planned) {
        differences_[lane] = findDifferences(trace(lane), trace(reference_));
    }
    setClock();
    emit lanesChanged();
    emit plansChanged();
    emit clockChanged();
}

void PlanSet::setClock() {
    std::vector<PlanClock::Entry> entries(lanes_.size());
    for (const int lane : lanesWithPlans()) {
        entries[lane] = {length(lane), differences_[lane]};
    }
    clock_ = PlanClock(alignment_, entries, reference_ < 0 ? 0 : length(reference_));
    snapshot_.reset();
}

std::shared_ptr<const PlanSnapshot> PlanSet::snapshot() const {
    if (!snapshot_) {
        QStringList lengths;
        for (int lane = 0; lane < laneCount(); ++lane) {
            lengths << (lanes_[lane].timeline ? PlanWords::length(*this, lane, false) : QString());
        }
        snapshot_ = std::make_shared<PlanSnapshot>(
            PlanSnapshot{lanes_, lanesWithPlans(), traces_, lengths, best(), alignment_, clock_});
    }
    return snapshot_;
}

void PlanSet::resumeAt(double time) {
    const bool wasPlaying = player_.isPlaying();
    player_.setLength(clock_.length());
    player_.seek(time);
    if (wasPlaying && time < clock_.length()) {
        player_.play();
    }
}

} // namespace poppush
