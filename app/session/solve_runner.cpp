#include "app/session/solve_runner.h"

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

void SolveRunner::start(const QString& label, const SolveOptions& options) {
    revision_ = knowledge_.revision();
    record_ = {};
    const auto search = [this, instance = knowledge_.instance(), options](Task::Control& control) {
        std::optional<LengthBounds> told;
        return solve(instance, options, control.stopToken(), [&](const Progress& progress) {
            if (std::exchange(told, boundsOf(progress)) != boundsOf(progress)) {
                control.post([this, progress] { record_.add(progress); });
            }
            control.report([this, progress] { take(progress); });
        });
    };
    const auto finish = [this, label, options](const SolveResult& result) {
        const KeptPlan kept = keptPlanOf(label, options, result);
        knowledge_.learn(revision_, kept);
        emit finished(result, kept);
    };
    task_.start(search, finish, [this](const QString& reason) { emit failed(reason); });
}

void SolveRunner::take(const Progress& progress) {
    record_.add(progress);
    knowledge_.learn(revision_, boundsOf(progress));
    emit progressed();
}

} // namespace poppush
