#include "app/session/solve_runner.h"

#include "core/experiments/own_code.h"

#include <tuple>
#include <utility>

namespace poppush {
namespace {

LengthBounds boundsOf(const Progress& progress) {
    return {progress.lowerBound, progress.bestLength};
}

} // namespace

void SearchRecord::add(const Progress& progress) {
    if (boundChanges.empty() || boundsOf(progress) != boundsOf(latest)) {
        boundChanges.push_back(progress);
    }
    latest = progress;
}

SolveRunner::SolveRunner(Knowledge& knowledge, QObject* parent) : QObject(parent), knowledge_(knowledge) {
    connect(&task_, &Task::runningChanged, this, &SolveRunner::runningChanged);
    connect(&knowledge, &Knowledge::outdated, &task_, &Task::abandon);
}

void SolveRunner::start(const QString& label, const SolveOptions& options, Cause cause) {
    revision_ = knowledge_.revision();
    // No bound rests on the user's own code, so none goes by its name.
    prover_ = cause == Cause::Asked && !hasOwnCode(options) ? label : QString();
    record_ = {};
    const auto search = [this, instance = knowledge_.instance(), label, options](Task::Control& control) {
        std::optional<LengthBounds> told;
        SolveResult result = solve(instance, options, control.stopToken(), [&](const Progress& progress) {
            if (std::exchange(told, boundsOf(progress)) != boundsOf(progress)) {
                control.post([this, progress] { record_.add(progress); });
            }
            control.report([this, progress] { take(progress); });
        });
        KeptPlan kept = keptPlanOf(label, options, result);
        std::ignore = kept.plan.reachesGoal(instance); // Here, so that learning it needs no replay.
        return std::pair(std::move(result), std::move(kept));
    };
    const auto finish = [this](const std::pair<SolveResult, KeptPlan>& found) {
        const auto& [result, kept] = found;
        knowledge_.learn(revision_, kept);
        if (result.status == Status::Infeasible) {
            knowledge_.learnImpossible(revision_, result.reason);
        }
        emit finished(result, kept);
    };
    task_.start(search, finish, [this](const QString& reason) { emit failed(reason); });
}

void SolveRunner::take(const Progress& progress) {
    record_.add(progress);
    knowledge_.learn(revision_, boundsOf(progress), prover_);
    emit progressed();
}

} // namespace poppush
