#include "core/best/schedule.h"

#include <algorithm>

namespace poppush {

void Schedule::startMethods() {
    for (auto kind = waiting_.begin(); kind != waiting_.end() && !run_.isProven();) {
        if (kind->needsPlan && !run_.hasPlan()) {
            ++kind;
            continue;
        }
        std::unique_ptr<Method> method = kind->start(workers_, run_);
        if (const double share = method->share(); share > 0) {
            const double wait = static_cast<double>(method->firstTurnWork()) / share;
            started_.push_back({std::move(method), wait});
        }
        kind = waiting_.erase(kind);
    }
}

std::optional<std::int64_t> Schedule::takeTurn() {
    startMethods();
    if (run_.isProven()) {
        return std::nullopt;
    }
    run_.checkpoint();
    std::erase_if(started_, [](const ScheduledMethod& scheduled) { return scheduled.method->share() == 0; });
    if (ranOutOfMemory_ && std::ranges::none_of(started_, [](const ScheduledMethod& scheduled) {
            return scheduled.method->grows();
        })) {
        throw Interruption{Status::MemoryLimit};
    }
    if (started_.empty()) {
        return std::nullopt;
    }
    const auto next = std::ranges::min_element(started_, {}, &ScheduledMethod::workPerShare);
    try {
        const double share = next->method->share();
        const std::int64_t work = next->method->takeTurn() + 1;
        next->workPerShare += static_cast<double>(work) / share;
        return work;
    } catch (const Interruption& interruption) {
        if (interruption.cause != Status::MemoryLimit) {
            throw;
        }
        // The method leaves, and the others go on in the room that it frees.
        ranOutOfMemory_ = ranOutOfMemory_ || next->method->grows();
        started_.erase(next);
        return 1;
    }
}

} // namespace poppush
