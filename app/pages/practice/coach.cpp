#include "app/pages/practice/coach.h"

namespace poppush {

Coach::Coach() {
    connect(&runner_, &SolveRunner::finished, this, &Coach::take);
    // An empty answer, so that the question is not asked for ever.
    connect(&runner_, &SolveRunner::failed, this, [this] { take({}); });
}

void Coach::attend(PracticeLog* log) {
    runner_.abandon();
    log_ = log;
    reconsider();
}

void Coach::reconsider() {
    if (log_ == nullptr) {
        return;
    }
    std::optional<PracticeLog::Question> next = log_->nextQuestion();
    if (runner_.isRunning()) {
        // A glance is left to end, or fast moves would keep every one from ending.
        if (asked_.effort == PracticeLog::Effort::Thorough && next != asked_) {
            runner_.stop();
        }
    } else if (next) {
        asked_ = std::move(*next);
        runner_.start(log_->instanceFrom(asked_.from), PracticeLog::optionsFor(asked_.effort));
    }
}

void Coach::take(const SolveResult& result) {
    log_->answer(asked_, result);
    reconsider();
    emit learnt();
}

} // namespace poppush
