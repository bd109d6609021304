#include "app/session/brief_search.h"

#include <algorithm>

namespace poppush {
namespace {

/// Long enough to sit out a held key, which would otherwise start a thread for each repeat.
constexpr int delayMilliseconds = 120;

SolveOptions briefSearch() {
    SolveOptions options;
    options.solver = "best";
    options.threads = 1;
    options.timeLimitSeconds = 2;
    options.memoryLimitMegabytes = std::min(256, defaultMemoryLimitMegabytes());
    return options;
}

} // namespace

Analysis::Analysis(const Document& document, QObject* parent) : QObject(parent), document_(document) {
    delay_.setSingleShot(true);
    delay_.setInterval(delayMilliseconds);
    connect(&delay_, &QTimer::timeout, this, [this] { runner_.start(instance_, briefSearch()); });
    connect(&runner_, &SolveRunner::progressed, this,
            [this](const SearchRecord& record) { learn(record.latest); });
    connect(&runner_, &SolveRunner::finished, this, [this](const SolveResult&, const SearchRecord& record) {
        learn(record.latest);
        finish();
    });
    connect(&runner_, &SolveRunner::failed, this, &Analysis::finish);
    connect(&document, &Document::instanceChanged, this, [this] {
        if (document_.instance() != instance_) { // A new title changes no answer.
            startOver();
        }
    });
    startOver();
}

void Analysis::setPaused(bool paused) {
    if (paused != isPaused_) {
        isPaused_ = paused;
        schedule();
    }
}

void Analysis::learn(const Progress& progress) {
    const bool isShorter = progress.bestLength && (!bestLength_ || *progress.bestLength < *bestLength_);
    if (!feasibility_.feasible || (!isShorter && progress.lowerBound <= lowerBound_)) {
        return;
    }
    lowerBound_ = std::max(lowerBound_, progress.lowerBound);
    if (isShorter) {
        bestLength_ = progress.bestLength;
    }
    if (isProven()) {
        finish();
    } else {
        emit changed();
    }
}

void Analysis::startOver() {
    instance_ = document_.instance();
    feasibility_ = checkFeasibility(instance_);
    lowerBound_ = 0;
    bestLength_ = isGoal(instance_, instance_.start) ? std::optional(0) : std::nullopt;
    isWorking_ = feasibility_.feasible && !isProven();
    schedule();
    emit changed();
}

void Analysis::schedule() {
    runner_.abandon();
    if (isWorking_ && !isPaused_) {
        delay_.start();
    } else {
        delay_.stop();
    }
}

void Analysis::finish() {
    isWorking_ = false;
    schedule();
    emit changed();
}

} // namespace poppush
