// Local search on a stretch: take a few objects out of it, and put them back one by one, each on its
// shortest route. One object alone never makes the stretch longer, and its new route makes way for others.
#pragma once

#include "core/best/annealing/router.h"

namespace poppush {

class Rerouter {
public:
    Rerouter(const Instance& instance, std::uint64_t seed);

    void rerouteOne(Stretch& stretch, int object) { reroute(stretch, {&object, 1}, 0); }
    /// Up to `count` objects that move next after a random moment, mostly on one stack.
    void rerouteNeighbours(Stretch& stretch, int count, int tolerance);

    [[nodiscard]] RandomSource& random() { return random_; }
    /// So far, in about microseconds. It is counted, so it is the same on every run.
    [[nodiscard]] std::int64_t work() const;

private:
    /// Leaves the stretch as it was if it would grow by more than `tolerance` moves.
    void reroute(Stretch& stretch, std::span<const int> objects, int tolerance);

    std::unique_ptr<Router> router_;
    RandomSource random_;
    std::vector<Stretch::Step> steps_;
    std::vector<int> heights_;
    std::vector<int> chosen_;
    std::vector<std::uint8_t> isOut_;
    std::int64_t nanoseconds_ = 0;
};

/// Shortens any finished plan in time near its length. Within each stretch of the plan, each object in turn
/// gets its shortest route. That joins x->y ... y->z, drops loops, and finds better places to wait.
/// The plan must reach the goal. So does the result, which is never longer and the same on every call.
/// It takes a microsecond or two a move.
Plan shortened(const Instance& instance, const Plan& plan);

} // namespace poppush
