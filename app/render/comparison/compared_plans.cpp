#include "app/render/comparison/compared_plans.h"

#include "app/files/instances/kept_plans.h"
#include "app/render/comparison/reason_words.h"
#include "app/render/solver_names.h"
#include "app/render/verdict.h"

#include <algorithm>
#include <numeric>

namespace poppush {
namespace {

QString capitalised(const std::string& clause) {
    const QString text = QString::fromStdString(clause);
    return text.left(1).toUpper() + text.mid(1);
}

std::shared_ptr<const PlanHistory> sharedHistoryOf(const Timeline& timeline, const ComparedPlans* earlier) {
    for (std::size_t lane = 0; earlier != nullptr && lane < earlier->lanes.size(); ++lane) {
        if (earlier->lanes[lane].timeline.get() == &timeline) {
            return earlier->histories[lane];
        }
    }
    return std::make_shared<PlanHistory>(historyOf(timeline.instance(), timeline.plan()));
}

void giveMarks(std::vector<Lane>& lanes) {
    std::vector<int> marks(lanes.size());
    std::ranges::transform(lanes, marks.begin(), &Lane::mark);
    marks = distinctMarks(marks);
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
        lanes[lane].mark = marks[lane];
    }
}

std::shared_ptr<const Timeline> goalOf(const Instance& instance, const ComparedPlans* earlier) {
    const bool isKnown = earlier != nullptr && earlier->goal &&
                         earlier->lanes[earlier->reference].timeline->instance() == instance;
    return isKnown ? earlier->goal : std::make_shared<Timeline>(Timeline::ofGoal(instance));
}

} // namespace

RunCost costOf(const KeptPlan& kept) {
    const Statistics& spent = kept.statistics;
    if (!kept.options || spent.seconds <= 0) {
        return {};
    }
    return {solverOf(*kept.options).searches ? std::optional<qint64>(spent.expanded) : std::nullopt,
            spent.seconds, spent.memoryBytes > 0 ? std::optional<qint64>(spent.memoryBytes) : std::nullopt,
            kept.options->timeLimitSeconds};
}

Lane laneOf(const KeptPlan& kept, const Instance& instance, const ProgressSink& onProgress) {
    Lane lane{kept.label.simplified(), nullptr, {}, false, costOf(kept), wantedMarkOf(kept)};
    if (kept.status == Status::Infeasible) {
        lane.note = Verdict::tr("Impossible: %1").arg(ReasonWords::whyImpossible(instance));
    } else if (kept.status != Status::Solved) {
        lane.note = Verdict::stopReason(kept.status);
    } else {
        const Replay outcome = replayKeptPlan(instance, kept);
        const Plan legal(kept.plan.moves().begin(), kept.plan.moves().begin() + outcome.legalMoves);
        const bool isWhole = legal.size() == kept.plan.size();
        lane.timeline = std::make_shared<Timeline>(instance, legal,
                                                   isWhole ? kept.phases : std::vector<Phase>(), onProgress);
        lane.reachesGoal = outcome.reachesGoal;
        lane.note = capitalised(outcome.problem);
    }
    return lane;
}

QString laneLetter(int index) {
    constexpr int letters = 26;
    return (index < letters ? QString() : laneLetter(index / letters - 1)) + QChar('A' + index % letters);
}

ComparedPlans::ComparedPlans(std::vector<Lane> allLanes, Alignment clockAlignment, const Timeline* chosen,
                             const ComparedPlans* earlier, const ProgressSink& onProgress)
    : lanes(std::move(allLanes)), histories(lanes.size()), differences(lanes.size()),
      alignment(clockAlignment) {
    giveMarks(lanes);
    for (int lane = 0; lane < std::ssize(lanes); ++lane) {
        if (lanes[lane].timeline) {
            reportShare(onProgress, 0.5 * lane / static_cast<double>(lanes.size()));
            planned.push_back(lane);
            histories[lane] = sharedHistoryOf(*lanes[lane].timeline, earlier);
            best = lanes[lane].reachesGoal && (best < 0 || length(lane) < length(best)) ? lane : best;
            reference = lanes[lane].timeline.get() == chosen ? lane : reference;
        }
    }
    if (reference < 0) {
        reference = best < 0 && !planned.empty() ? planned.front() : best;
    }
    if (reference >= 0) {
        goal = goalOf(lanes[reference].timeline->instance(), earlier);
    }
    const bool isUnchanged =
        earlier != nullptr && earlier->histories == histories && earlier->reference == reference;
    std::vector<PlanClock::TimedPlan> entries(lanes.size());
    for (const int lane : planned) {
        reportShare(onProgress, 0.5 + 0.5 * lane / static_cast<double>(lanes.size()));
        differences[lane] = isUnchanged ? earlier->differences[lane]
                                        : findDifferences(*histories[lane], *histories[reference]);
        entries[lane] = {length(lane), differences[lane]};
    }
    clock = PlanClock(alignment, entries, reference < 0 ? 0 : length(reference));
}

std::optional<int> ComparedPlans::extraMovesOf(ObjectId object) const {
    std::optional<int> furthest;
    for (const int lane : planned) {
        if (lane != reference && lanes[lane].reachesGoal && lanes[reference].reachesGoal) {
            const auto extra = static_cast<int>(std::ssize(histories[lane]->movesOf[object]) -
                                                std::ssize(histories[reference]->movesOf[object]));
            furthest = !furthest || std::abs(extra) > std::abs(*furthest) ? extra : furthest;
        }
    }
    return furthest;
}

std::vector<ObjectId> ComparedPlans::objectsByMoves() const {
    std::vector<std::size_t> most(planned.empty() ? 0 : histories[planned.front()]->movesOf.size());
    for (const int lane : planned) {
        std::ranges::transform(
            most, histories[lane]->movesOf, most.begin(),
            [](std::size_t count, const auto& moves) { return std::max(count, moves.size()); });
    }
    std::vector<ObjectId> objects(most.size());
    std::iota(objects.begin(), objects.end(), 0);
    std::ranges::stable_sort(objects, std::greater(), [&most](ObjectId object) { return most[object]; });
    return objects;
}

} // namespace poppush
