// A short search on one core after each change of the instance, so that its length is known unasked.
#pragma once

#include "app/session/solve_runner.h"

namespace poppush {

SolveOptions briefSearchOptions();

class BriefSearch : public QObject {
    Q_OBJECT

public:
    explicit BriefSearch(Knowledge& knowledge, QObject* parent = nullptr);

    /// Whether its search is under way or still to come.
    [[nodiscard]] bool isWorking() const { return isWorking_; }
    [[nodiscard]] bool isSearching() const { return runner_.isRunning(); }
    /// Leaves the cores to another search. An unfinished search starts again afterwards.
    void setPaused(bool paused);

private:
    void setWorking(bool isWorking);
    [[nodiscard]] bool isAnswered() const;

    Knowledge& knowledge_;
    bool isWorking_ = false;
    bool isPaused_ = false;
    QTimer delay_;
    SolveRunner runner_;
};

} // namespace poppush
