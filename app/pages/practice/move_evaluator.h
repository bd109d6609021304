// Answers a practice log's questions in the background, one search at a time.
#pragma once

#include "app/session/task.h"
#include "core/teaching/practice_log.h"

namespace poppush {

class MoveEvaluator : public QObject {
    Q_OBJECT

public:
    /// Starts on the log, which must last until the next call. Null ends the work.
    void setLog(PracticeLog* log);
    /// To be called when the log has changed, since another question may now be more urgent.
    void scheduleNext();

signals:
    void learnt();

private:
    void take(const SolveResult& result);

    PracticeLog* log_ = nullptr;
    PracticeLog::Question asked_;
    Task task_;
};

} // namespace poppush
