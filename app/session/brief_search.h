// What is known of the open instance while it is edited: whether it can be solved, and how long a shortest
// plan is. A brief search on one background thread tightens the bounds. An edit forgets them at once, so
// they always belong to the instance on the boards.
#pragma once

#include "app/session/document.h"
#include "app/session/solve_runner.h"

#include <poppush/inspect.h>

namespace poppush {

class Analysis : public QObject {
    Q_OBJECT

public:
    explicit Analysis(const Document& document, QObject* parent = nullptr);

    [[nodiscard]] const Feasibility& feasibility() const { return feasibility_; }
    /// Proven, and 0 until something is known.
    [[nodiscard]] int lowerBound() const { return lowerBound_; }
    /// Of the shortest plan found so far.
    [[nodiscard]] std::optional<int> bestLength() const { return bestLength_; }
    [[nodiscard]] bool isProven() const { return bestLength_ == lowerBound_; }
    /// Whether its search is under way or still to come.
    [[nodiscard]] bool isWorking() const { return isWorking_; }
    [[nodiscard]] bool isSearching() const { return runner_.isRunning(); }

    /// Leaves the cores to another search. The bounds stay, and an unfinished search starts again afterwards.
    void setPaused(bool paused);
    /// Takes in what any search of the present instance has found.
    void learn(const Progress& progress);

signals:
    void changed();

private:
    void startOver();
    void schedule();
    void finish();

    const Document& document_;
    Instance instance_;
    Feasibility feasibility_;
    int lowerBound_ = 0;
    std::optional<int> bestLength_;
    bool isWorking_ = false;
    bool isPaused_ = false;
    QTimer delay_;
    SolveRunner runner_;
};

} // namespace poppush
