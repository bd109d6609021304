#include "app/pages/practice/move_evaluator.h"

namespace poppush {

void MoveEvaluator::setLog(PracticeLog* log) {
    task_.abandon();
    log_ = log;
    scheduleNext();
}

void MoveEvaluator::scheduleNext() {
    if (log_ == nullptr) {
        return;
    }
    std::optional<PracticeLog::Question> next = log_->nextQuestion();
    if (task_.isRunning()) {
        // A glance is left to end, or fast moves would keep every one from ending.
        if (asked_.effort == PracticeLog::Effort::Thorough && next != asked_) {
            task_.stop();
        }
    } else if (next) {
        asked_ = std::move(*next);
        task_.start(
            [instance = log_->instanceFrom(asked_.from), options = PracticeLog::optionsFor(asked_.effort)](
                Task::Control& control) { return solve(instance, options, control.stopToken()); },
            [this](const SolveResult& result) { take(result); },
            // An empty answer, so that the question is not asked for ever.
            [this](const QString& /*reason*/) { take({}); });
    }
}

void MoveEvaluator::take(const SolveResult& result) {
    log_->answer(asked_, result);
    scheduleNext();
    emit learnt();
}

} // namespace poppush
