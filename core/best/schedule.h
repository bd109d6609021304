// Lets methods take turns. The turn goes to the one that is furthest behind its share of the work. Work is
// counted and never clocked, so one thread does the same thing every time.
#pragma once

#include "core/best/methods.h"

namespace poppush {

class Schedule {
public:
    /// The workers and the run must outlive it.
    Schedule(std::vector<MethodKind> kinds, Workers& workers, Run& run)
        : waiting_(std::move(kinds)), workers_(workers), run_(run) {}

    /// The work of one turn. Nothing if the run is proven, or no method has more to give.
    std::optional<std::int64_t> takeTurn();

private:
    struct ScheduledMethod {
        std::unique_ptr<Method> method;
        double workPerShare = 0; ///< The method with the least has the next turn.
    };

    void startMethods();

    std::vector<MethodKind> waiting_;
    std::vector<ScheduledMethod> started_;
    Workers& workers_;
    Run& run_;
    bool ranOutOfMemory_ = false;
};

} // namespace poppush
