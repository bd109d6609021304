#include "app/pages/compare/opened_mark.h"

#include "app/files/instances/kept_plans.h"

namespace poppush {

void OpenedMark::show(int row) {
    const Knowledge& known = session_.knowledge();
    Subject subject;
    if (const auto mark = row >= 0 ? session_.markOf(row) : nullptr; mark && mark->file) {
        subject = {mark, known.bestPlan(),
                   known.bestPlan() && std::ssize(known.bestPlan()->plan) == known.bounds().lower};
    }
    if (std::exchange(subject_, subject) == subject) {
        return;
    }
    const auto prepare = [subject, name = subject.mark ? session_.nameOf(row) : QString(),
                          instance = known.instance()](const ProgressSink& onProgress) {
        std::vector<Lane> lanes;
        if (subject.mark) {
            lanes.push_back(laneOf(keptPlanOf(name, *subject.mark->file), instance, onProgress));
            lanes.back().mark = markShapeCount + 5; // A hollow diamond, for every row.
        }
        if (subject.best) {
            lanes.push_back(laneOf(*subject.best, instance, onProgress));
            lanes.back().label = subject.isShortest ? tr("A shortest plan") : tr("Best plan found");
            lanes.back().cost = {};
            lanes.back().mark = 0;
        }
        return lanes;
    };
    const auto open = [this, mark = subject.mark](std::vector<Lane> lanes) {
        lanes_ = std::move(lanes);
        plans_.setLanes(lanes_, [this, mark] {
            if (mark) {
                plans_.seekLane(0, mark->isValid ? mark->firstCostlyMove.value_or(0) : plans_.length(0));
            }
        });
        emit opened();
    };
    const std::size_t moves =
        (subject.mark ? subject.mark->file->plan.size() : 0) + (subject.best ? subject.best->plan.size() : 0);
    const Effort effort = effortToReplay(known.instance(), moves);
    if (effort == Effort::Great) { // Another row's plan must not pass for this one's meanwhile.
        lanes_.clear();
        plans_.setLanes({});
    }
    startGauged(task_, effort, prepare, {}, open, [this](const QString& reason) { emit failed(reason); });
}

void OpenedMark::close() {
    task_.abandon();
    subject_.reset();
    lanes_.clear();
}

} // namespace poppush
