#include "app/session/brief_search.h"

namespace poppush {

SolveOptions briefSearchOptions() {
    SolveOptions options;
    options.solver = "best";
    options.threads = 1;
    options.timeLimitSeconds = 2;
    options.memoryLimitMegabytes = std::min(256, defaultMemoryLimitMegabytes());
    return options;
}

BriefSearch::BriefSearch(Knowledge& knowledge, QObject* parent)
    : QObject(parent), knowledge_(knowledge), runner_(knowledge, this) {
    delay_.setSingleShot(true);
    delay_.setInterval(120); // Sits out a held key, which would otherwise start a search for each repeat.
    connect(&delay_, &QTimer::timeout, this,
            [this] { runner_.start(tr("Best"), briefSearchOptions(), SolveRunner::Cause::Automatic); });
    connect(&runner_, &SolveRunner::finished, this, [this] { setWorking(false); });
    connect(&runner_, &SolveRunner::failed, this, [this] { setWorking(false); });
    connect(&knowledge, &Knowledge::outdated, this, [this] { setWorking(!isAnswered()); });
    connect(&knowledge, &Knowledge::changed, this, [this] {
        if (isAnswered()) {
            setWorking(false);
        }
    });
    setWorking(!isAnswered());
}

bool BriefSearch::isAnswered() const {
    const LengthBounds& bounds = knowledge_.bounds();
    const bool hasShortestPlan =
        knowledge_.bestPlan() && std::ssize(knowledge_.bestPlan()->plan) == bounds.lower;
    return !knowledge_.feasibility().feasible || knowledge_.startsAtGoal() || hasShortestPlan;
}

void BriefSearch::setPaused(bool paused) {
    if (std::exchange(isPaused_, paused) != paused) {
        setWorking(isWorking_);
    }
}

void BriefSearch::setWorking(bool isWorking) {
    isWorking_ = isWorking;
    runner_.abandon();
    if (isWorking_ && !isPaused_) {
        delay_.start();
    } else {
        delay_.stop();
    }
}

} // namespace poppush
