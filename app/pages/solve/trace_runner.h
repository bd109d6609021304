// Works out the heuristics along a plan in the background.
#pragma once

#include "app/render/plans/timeline.h"
#include "core/teaching/heuristic_trace.h"

#include <QObject>

#include <list>
#include <memory>
#include <thread>

namespace poppush {

class TraceRunner : public QObject {
    Q_OBJECT

public:
    /// Longer plans are sampled.
    static constexpr int mostSamples = 200;

    using QObject::QObject;

    /// Forgets the trace at once, and waits for nothing. Null asks for no new one.
    void follow(const std::shared_ptr<const Timeline>& timeline);
    /// Null until it is ready.
    [[nodiscard]] const std::shared_ptr<const HeuristicTrace>& trace() const { return trace_; }

signals:
    void changed();

private:
    std::shared_ptr<const HeuristicTrace> trace_;
    std::list<std::jthread> threads_; ///< All but the last have been told to stop.
};

} // namespace poppush
