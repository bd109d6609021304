#include "app/pages/solve/trace_runner.h"

namespace poppush {

void TraceRunner::follow(const std::shared_ptr<const Timeline>& timeline) {
    if (!threads_.empty()) {
        threads_.back().request_stop();
    }
    trace_.reset();
    emit changed();
    if (!timeline) {
        return;
    }
    const auto place = threads_.emplace(threads_.end());
    *place = std::jthread([this, place, timeline](const std::stop_token& stop) {
        Plan plan;
        for (int index = 0; index < timeline->length(); ++index) {
            plan.push_back(timeline->step(index).move);
        }
        auto collect = [this, place, stop,
                        trace = traceHeuristics(timeline->instance(), plan, mostSamples, stop)] {
            const bool isWanted = !stop.stop_requested();
            threads_.erase(place);
            if (isWanted) {
                trace_ = std::make_shared<const HeuristicTrace>(*trace);
                emit changed();
            }
        };
        QMetaObject::invokeMethod(this, std::move(collect), Qt::QueuedConnection);
    });
}

} // namespace poppush
